import { createRequire } from "node:module";

async function namesBy(load) {
  const entries = process.argv.slice(2).map(async (each) => [each, Object.keys(await load(each)).sort()]);
  return Object.fromEntries(await Promise.all(entries));
}

const esm = await namesBy((specifier) => import(specifier));
const cjs = await namesBy(createRequire(import.meta.url));
console.log(JSON.stringify({ esm, cjs }));
