import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { ROOT } from "../package/support";

/** A source tree in which some files break one rule each, and the others come close to it. */
const TREE = {
  "values/upward.ts": 'export { client } from "../client/client";',
  "client/client.ts": "export const client = 1;",
  "client/seam/served.ts": "export const served = (client) => client.deployment;",
  "client/seam/upward.ts": 'export { query } from "../reading/query";',
  "client/reading/query.ts": 'export { served as query } from "../seam/served";',
  "client/seam/refusal.ts": "export const assertOwnDeployment = 1;",
  "client/unplaced/room.ts": 'export { client } from "../client";',
  "services/server/server.ts": 'export { readFile } from "node:fs";\nexport { Pool } from "pg";',
  "services/disk/upward.ts": 'export { Pool } from "../server/server";',
  "tools/cli/main.ts": "export const main = 1;",
  "tools/deploy/upward.ts": 'export { main } from "../cli/main";',
  "values/builtIn.ts": 'export { readFile } from "node:fs";',
  "values/serverPackage.ts": 'export { Pool } from "pg";',
  "domains/names/fcl.ts": 'export { query } from "@onflow/fcl";',
  "generated/portable.ts": "export const resolve = 1;",
  "domains/names/index.ts": 'export { resolve } from "./publicFind";',
  "domains/names/publicFind.ts": 'export { resolve } from "../../generated/portable";',
  "domains/names/portable.ts": 'export { resolve } from "../../generated/portable";',
  "domains/names/asks.ts": 'export const isPublic = (client) => client.deployment === "public";',
  "domains/names/destructures.ts": 'export const isPublic = ({ deployment }) => deployment === "public";',
  "domains/names/guards.ts": 'export { assertOwnDeployment } from "../../client/seam/refusal";',
  "domains/market/index.ts": 'export { resolve } from "../names";',
  "domains/market/internals.ts": 'export { resolve } from "../names/publicFind";',
  "domains/market/order.ts": 'import type { Bid } from "./bid";\nexport type Order = { bid: Bid };',
  "domains/market/bid.ts": 'import type { Order } from "./order";\nexport type Bid = { order: Order };',
};

let folder: string;
beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), "findkit-layers-"));
  for (const [file, text] of Object.entries(TREE)) {
    const path = join(folder, "src", file);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

/** Runs a linter on the tree with the project's own configuration, and returns its JSON report. */
function lint(tool: string, config: string, ...args: string[]) {
  const command = join(ROOT, "node_modules", ".bin", tool);
  const { stdout, stderr } = spawnSync(command, ["src", "--config", join(ROOT, config), ...args], {
    cwd: folder,
    encoding: "utf8",
  });
  if (!stdout) throw new Error(`${tool} gave no report: ${stderr}`);
  return JSON.parse(stdout);
}

test("an import against the layers is an error, as is a folder that has no place in them", () => {
  const { violations } = lint("depcruise", ".dependency-cruiser.cjs", "--output-type", "json").summary;
  expect(violations.map(({ rule, from }) => `${rule.severity} ${rule.name} ${from}`).sort()).toEqual([
    "error a-domain-imports-only-the-index-of-another src/domains/market/internals.ts",
    "error a-new-folder-needs-its-place-in-this-file src/client/unplaced/room.ts",
    "error imports-run-down-the-client src/client/seam/upward.ts",
    "error imports-run-down-the-layers src/values/upward.ts",
    "error imports-run-down-the-services src/services/disk/upward.ts",
    "error imports-run-down-the-tools src/tools/deploy/upward.ts",
    "error no-circle src/domains/market/bid.ts",
    "error only-the-client-talks-to-fcl src/domains/names/fcl.ts",
    "error only-tools-and-services-need-node src/values/builtIn.ts",
    "error only-tools-and-services-need-node src/values/serverPackage.ts",
  ]);
});

test("only the seam may read the deployment, and only a publicFind.ts may import the portable Cadence", () => {
  const files = lint("eslint", "eslint.config.mjs", "--format", "json", "--quiet");
  const errors = files.flatMap(({ filePath, messages }) =>
    messages.map(({ ruleId }) => `${ruleId} ${filePath.slice(filePath.lastIndexOf("src/"))}`),
  );
  expect(errors.sort()).toEqual([
    "no-restricted-imports src/domains/names/guards.ts",
    "no-restricted-imports src/domains/names/portable.ts",
    "no-restricted-properties src/domains/names/asks.ts",
    "no-restricted-properties src/domains/names/destructures.ts",
  ]);
});
