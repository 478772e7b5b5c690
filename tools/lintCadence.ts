import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { isForPublicFind, resolveImports } from "../src/client/cadence/source";
import { type Contracts, standardContracts } from "../src/client/networks";
import { generateKey } from "../src/client/signers";
import { type CadenceFile, readCadence } from "../src/services/disk/cadenceFiles";
import { readSources } from "../src/services/disk/includes";
import { packageRoot } from "../src/services/disk/packageRoot";
import { ensureCached } from "../src/tools/toolchain/install/cache";
import { ensureEmulator, ensureLinter } from "../src/tools/toolchain/install/locate";
import { startEmulator } from "../src/tools/toolchain/run/emulator";
import { wideLinesIn } from "./cadenceWidth";
import { folderFindings } from "./contractFolders";
import { readStandIns } from "./standIns";

const OWN = "0x00000000000000a1";
/** Where the live contracts go that the devnet replaces, so that both are checked. */
const REPLACED = "0x00000000000000a2";
/** The public .find's stand-ins bear the names of our contracts. */
const PUBLIC = "0x00000000000000a3";
/** The scheduler, which a fixture calls, and what it imports. */
const SCHEDULING: Contracts = {
  FlowTransactionScheduler: "0xf8d6e0586b0a20c7",
  FlowStorageFees: "0xf8d6e0586b0a20c7",
  FlowFees: "0xe5a8b7f23e8b548f",
};
const FLOWS_OWN: Contracts = { ...standardContracts("emulator"), ...SCHEDULING };
const ACCEPTED = [
  // An interface dictates some parameters, and others are there only to prove a role.
  /^unused-variable-hint: .*parameter '/,
  // Cadence has no `remove` or `add` that returns nothing.
  /^unused-result-hint: [^]*\.(remove|removeFirst|removeLast|keys\.add|contracts\.add|contracts\.update)\(/,
];

/**
 * Type-checks and lints every .cdc file. Fails on any finding, which the linter's own exit status does not show.
 * `--only TEXT` leaves out the scripts and transactions whose path lacks that text.
 */
async function main(): Promise<void> {
  const { values } = parseArgs({ options: { root: { type: "string" }, only: { type: "string" } } });
  const root = values.root ?? packageRoot();
  const shipped = readCadence("cadence/contracts", root);
  // First, since these need no linter to be built.
  const misshapen = [...wideLinesIn(root), ...folderFindings(shipped)];
  if (misshapen.length > 0) {
    console.error(misshapen.join("\n"));
    process.exitCode = 1;
    return;
  }

  const isPublic = ({ folder }: CadenceFile): boolean => isForPublicFind(folder);
  const standIns = readStandIns(root);
  const contracts = [...shipped, ...readCadence("test/fixtures", root), ...standIns.filter((file) => !isPublic(file))];
  const addresses: Contracts = {
    ...FLOWS_OWN,
    ...Object.fromEntries(contracts.map(({ name }) => [name, OWN])),
  };
  const publicOnes = standIns.filter(isPublic);
  const onPublic: Contracts = { ...addresses, ...Object.fromEntries(publicOnes.map(({ name }) => [name, PUBLIC])) };
  const sourcesIn = (directory: string): CadenceFile[] =>
    readSources(directory, root).filter(({ path }) => path.includes(values.only ?? ""));
  const isReplaced = (file: CadenceFile): boolean => contracts.findLast(({ name }) => name === file.name) !== file;
  const hashOf = (file: CadenceFile): string => createHash("sha256").update(file.path).digest("hex");
  const files = new Map<string, CadenceFile>([
    ...contracts.map((file) => [`A.${(isReplaced(file) ? REPLACED : OWN).slice(2)}.${file.name}`, file] as const),
    ...publicOnes.map((file) => [`A.${PUBLIC.slice(2)}.${file.name}`, file] as const),
    ...sourcesIn("transactions").map((file) => [`t.${hashOf(file)}`, file] as const),
    ...sourcesIn("scripts").map((file) => [`s.${hashOf(file)}`, file] as const),
  ]);

  const folder = mkdtempSync(join(tmpdir(), "findkit-lint-"));
  try {
    for (const file of await standardSources()) {
      // The emulator's other contracts need a virtual machine to type-check.
      if ((file.name.split(".")[2] ?? "") in addresses) writeFileSync(join(folder, `${file.name}.cdc`), file.code);
    }
    for (const [id, file] of files) {
      writeFileSync(join(folder, `${id}.cdc`), forLinter(file.code, isPublic(file) ? onPublic : addresses));
    }
    const run = spawnSync(await ensureLinter(), ["-color=false", "-cyclo-threshold=15", "-directory", folder], {
      encoding: "utf8",
      maxBuffer: 2 ** 28,
    });
    const analyzed = (run.stderr + run.stdout).match(/ Analyzing /g)?.length ?? 0;
    const findings = findingsIn(`${run.stdout}\n${run.stderr}`, files);
    for (const finding of findings) console.error(`${finding}\n`);
    // A linter that crashed has found nothing either.
    if (findings.length === 0 && analyzed < files.size) console.error(`The linter did not finish:\n${run.stderr}`);
    if (findings.length > 0 || analyzed < files.size) process.exitCode = 1;
    else console.log(`${files.size} Cadence files type-check and lint.`);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The linter does not know `getAuthAccount`, so a function of the same type stands in. */
function forLinter(code: string, addresses: Contracts): string {
  const resolved = resolveImports(code, addresses);
  const [call, type] = /getAuthAccount<(.*?)>/.exec(code) ?? [];
  if (call === undefined) return resolved;
  const standIn = `access(all) fun authAccount(_ address: Address): ${type} { panic(address.toString()) }`;
  return `${resolved.replaceAll(call, "authAccount")}\n${standIn}`;
}

/** The reports on our files, each under the file's path. */
function findingsIn(output: string, files: Map<string, CadenceFile>): string[] {
  const paths = new Map([...files].map(([id, file]) => [id.slice(2), file.path]));
  const reports = output.replace(/^\d{4}\/.*\n/gm, "").split(/^(?=[a-z][\w -]*: )/m);
  return [...new Set(reports)].flatMap((report) => {
    const location = /--> ([\w.]+):/.exec(report)?.[1];
    if (location === undefined) return report.startsWith("error") ? [report.trim()] : [];
    const path = paths.get(location);
    return path === undefined || isProofOfSigner(report) || ACCEPTED.some((hint) => hint.test(report))
      ? []
      : [report.replace(location, path).trim()];
  });
}

/** An account reference with only a contract's own entitlements shows who signed, and opens nothing in the account. */
function isProofOfSigner(report: string): boolean {
  const entitlements = /auth\(([^)]*)\) &Account/.exec(report)?.[1];
  const builtIn = /Storage|Value|Capabilit|Contract|Key|Inbox(?!\.)/;
  return /^security.*Account/.test(report) && entitlements !== undefined && !builtIn.test(entitlements);
}

/** Flow's standard contracts, as the emulator has them. */
async function standardSources(): Promise<CadenceFile[]> {
  const folder = await ensureCached(`flow-contracts-${(await ensureEmulator()).version}`, async (staging) => {
    const emulator = await startEmulator({ servicePrivateKey: generateKey().privateKey });
    try {
      for (const address of new Set(Object.values(FLOWS_OWN))) {
        const response = await fetch(`${emulator.accessNode}/v1/accounts/${address}?expand=contracts`);
        const { contracts } = (await response.json()) as { contracts: Record<string, string> };
        for (const [name, code] of Object.entries(contracts)) {
          writeFileSync(join(staging, `A.${address.slice(2)}.${name}.cdc`), code, "base64");
        }
      }
    } finally {
      await emulator.stop();
    }
  });
  return readCadence(".", folder);
}

void main();
