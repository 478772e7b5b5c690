import { cpSync, existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { readCadence } from "../../../src/services/disk/cadenceFiles";
import { MOVED_CONTRACTS } from "../../../src/services/disk/movedContracts";
import { packageRoot } from "../../../src/services/disk/packageRoot";
import { editedRelease, withFolder } from "./releases";

const folder = withFolder();
const textOf = (file: string): string => readFileSync(join(packageRoot(), file), "utf8");

describe.each(Object.entries(MOVED_CONTRACTS))("%s", (earlier, today) => {
  test("is exported as today's file, and ignored by git", () => {
    expect(existsSync(join(packageRoot(), today))).toBe(true);
    expect(JSON.parse(textOf("package.json")).exports[`./${earlier}`]).toBe(`./${today}`);
    expect(textOf(".gitignore").split(/\r?\n/)).toContain(`/${earlier}`);
  });

  test("is passed over beside today's file, and read in a release that has only it", () => {
    const release = editedRelease(folder, {});
    const found = (): string[] =>
      readCadence("cadence/contracts", release)
        .map(({ path }) => path)
        .filter((path) => path === earlier || path === today);
    cpSync(join(release, today), join(release, earlier));
    expect(found()).toEqual([today]);
    rmSync(join(release, today));
    expect(found()).toEqual([earlier]);
  });
});
