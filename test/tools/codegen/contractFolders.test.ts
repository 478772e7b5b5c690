import { type CadenceFile, readCadence } from "../../../src/services/disk/cadenceFiles";
import { folderFindings } from "../../../tools/contractFolders";
import { rootWith, runOn } from "./support";

const CONTRACTS = readCadence("cadence/contracts");

function findingsWith(folder: string, ...imports: string[]): string[] {
  const code = imports.map((name) => `import "${name}"\n`).join("");
  const added: CadenceFile = { name: "Added", folder, path: `${folder}/Added.cdc`, code };
  return folderFindings([...CONTRACTS, added]);
}

test("a contract may import from its own folder, from earlier ones and from Flow", () => {
  expect(findingsWith("identity", "Profile", "FindRegistry", "Clock", "FlowToken")).toEqual([]);
});

test.each([
  ["core", "Profile", "identity"],
  ["identity", "FIND", "names"],
  ["launchpad", "FindBandRate", "oracles"],
  ["market", "DevNFT", "devnet"],
])("%s may not import %s from %s", (folder, name, later) => {
  expect(findingsWith(folder, "FindAdmin", name)).toEqual([
    `${folder}/Added.cdc: ${folder}/ cannot import ${name}, since ${later}/ comes after it.`,
  ]);
});

test("the lint step fails on a folder that has no place in the order", () => {
  const root = rootWith({ "cadence/contracts/shop/Shop.cdc": "access(all) contract Shop {}" });
  const { status, stderr } = runOn(root, "tools/lintCadence.ts");
  expect(status).toBe(1);
  expect(stderr).toContain("cadence/contracts/shop/Shop.cdc: give shop/ its place in tools/contractFolders.ts.");
});
