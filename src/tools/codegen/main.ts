import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { packageRoot } from "../../services/disk/packageRoot";
import { messageOf } from "../../values/error";
import { generate } from "./generate";
import { GENERATED_FOLDERS } from "./places";

/** Brings the generated files up to date, or with --check fails if they are not. */
async function main(): Promise<number> {
  const { values } = parseArgs({ options: { check: { type: "boolean" }, root: { type: "string" } } });
  const root = values.root ?? packageRoot();
  const wanted = await generate(root);
  const present = GENERATED_FOLDERS.flatMap((folder) => {
    mkdirSync(join(root, "src", folder), { recursive: true });
    return readdirSync(join(root, "src", folder)).map((name) => `src/${folder}/${name}`);
  });
  const textOf = (path: string): string | undefined =>
    existsSync(join(root, path)) ? readFileSync(join(root, path), "utf8") : undefined;
  const stale = [...new Set([...wanted.keys(), ...present])].filter((path) => textOf(path) !== wanted.get(path));

  for (const path of stale) {
    const text = wanted.get(path);
    if (values.check) console.error(`${path} is stale. Run \`npm run codegen\`.`);
    else if (text === undefined) rmSync(join(root, path));
    else writeFileSync(join(root, path), text);
  }
  return values.check && stale.length > 0 ? 1 : 0;
}

// The parser's Go runtime would keep the process alive.
main().then(process.exit, (error: unknown) => {
  console.error(messageOf(error));
  process.exit(1);
});
