import { readdirSync } from "node:fs";
import { readCadence } from "../src/services/disk/cadenceFiles";

const MAX_COLUMNS = 120;
const NOT_SOURCE = /^(\.|node_modules$|dist$|coverage$)/;

/** A report for each line of Cadence that is too wide, in any folder of the project. */
export function wideLinesIn(root: string): string[] {
  return readdirSync(root, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !NOT_SOURCE.test(entry.name))
    .flatMap((folder) => readCadence(folder.name, root))
    .flatMap(({ path, code }) =>
      code.split("\n").flatMap((line, at) => {
        const columns = [...line].length;
        return columns > MAX_COLUMNS ? [`${path}:${at + 1}: ${columns} columns, and the most is ${MAX_COLUMNS}`] : [];
      }),
    );
}
