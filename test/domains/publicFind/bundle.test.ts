import { execFileSync } from "node:child_process";
import { isForPublicFind } from "../../../src/client/cadence/source";
import { RUN_TYPESCRIPT } from "../../support/child";

// Vite does not load inside Jest.
const BUILD = `const { chunksOf, WHOLE_KIT } = require("./bench/bundle");
  chunksOf(WHOLE_KIT, [/^@(onflow|noble|zxcvbn-ts)\\//, /^ws$/]).then((chunks) => console.log(JSON.stringify(
    chunks.map(({ fileName, isEntry, imports, code }) => ({ fileName, isEntry, imports, code })),
  )));`;

test("a whole kit loads the Cadence for the public .find only on use", () => {
  const chunks = JSON.parse(
    execFileSync(process.execPath, [...RUN_TYPESCRIPT, "-e", BUILD], { encoding: "utf8", maxBuffer: 2 ** 26 }),
  );
  const eager = new Set(chunks.filter(({ isEntry }) => isEntry));
  for (const { imports } of eager) {
    for (const chunk of chunks) if (imports.includes(chunk.fileName)) eager.add(chunk);
  }
  const sourcesIn = (some) =>
    [...some].flatMap(({ code }) => [...code.matchAll(/name:["`](\w+\/\w+)["`],parameters:/g)].map(([, name]) => name));

  expect(sourcesIn(eager)).toContain("names/register");
  expect(sourcesIn(eager).filter((name) => isForPublicFind(name) || name.startsWith("portable/"))).toEqual([]);
  expect(sourcesIn(chunks)).toContain("publicNames/register");
});
