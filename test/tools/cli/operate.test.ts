import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createFindKit, type FindKit, localSigner } from "../../../src";
import { CAPS } from "../../../src/tools/cli/sheets/mintRows";
import { run } from "../../../src/tools/cli/program";

interface Outcome {
  code: number;
  stdout: string;
  stderr: string;
}

interface Running {
  accessNode: string;
  contracts: Record<string, string>;
  accounts: Record<string, string>;
  stop(): Promise<Outcome>;
}

const cwd = mkdtempSync(join(tmpdir(), "operate-"));
const read = (file: string): string => readFileSync(join(cwd, file), "utf8");
const DEVNET = "devnet --no-demo --no-wallet --dir saved --config-out . --json";
let net: Running;

async function findkit(line: string, signal?: AbortSignal, onText?: (text: string) => unknown): Promise<Outcome> {
  const said = { stdout: "", stderr: "" };
  const stream = (name: keyof typeof said): { write(text: string): void } => ({
    write: (text) => void ((said[name] += text), onText?.(text)),
  });
  const io = { stdout: stream("stdout"), stderr: stream("stderr"), cwd, env: process.env, signal };
  return { code: await run(line.split(" "), io), ...said };
}

function start(): Promise<Running> {
  const interrupt = new AbortController();
  return new Promise((resolve, reject) => {
    const stop = (): Promise<Outcome> => (interrupt.abort(), ended);
    const ended = findkit(DEVNET, interrupt.signal, (text) => {
      if (text.startsWith('{"accessNode')) resolve({ ...(JSON.parse(text) as Running), stop });
    });
    void ended.then(({ stderr }) => reject(new Error(stderr)));
  });
}

function admin(): FindKit {
  const signer = localSigner({ address: net.accounts.admin ?? "", privateKey: read("devnet-keys/admin.pkey") });
  return createFindKit({ network: "emulator", accessNode: net.accessNode, contracts: net.contracts, signer });
}

beforeAll(async () => {
  net = await start();
}, 900_000);
afterAll(async () => {
  await net?.stop();
  rmSync(cwd, { recursive: true });
});

test("a devnet is saved on Ctrl-C and reopened, prints no key, and has its folder to itself", async () => {
  await admin().names.register({ name: "kept", maxAmount: "100" });
  expect(await findkit(DEVNET)).toMatchObject({ code: 2, stderr: expect.stringContaining("Another devnet") });
  const { code, stdout, stderr } = await net.stop();
  expect(code).toBe(0);
  expect(stdout + stderr).not.toMatch(/[0-9a-f]{64}/);
  net = await start();
  expect((await findkit("resolve kept")).stdout.trim()).toBe(net.accounts.admin);
});

test("deploy shows what it would add, and keeps other networks in findkit.json", async () => {
  const { add } = JSON.parse((await findkit("deploy --dry-run --json")).stdout) as { add: string[] };
  expect(add).toContain("FIND");
  writeFileSync(join(cwd, "findkit.json"), '{ "testnet": { "FIND": "0x01" } }');
  expect((await findkit("deploy --signer admin")).stdout).toContain("was already up to date");
  expect(JSON.parse(read("findkit.json"))).toEqual({ testnet: { FIND: "0x01" }, emulator: net.contracts });
});

test("deploy warns when nothing would pay for a name, and shows the rate that it would set", async () => {
  expect((await findkit("deploy --dry-run")).stderr).toContain("No token pays for names");
  const { stdout, stderr } = await findkit("deploy --dry-run --json --flow-rate 0.25");
  expect(stderr).not.toContain("No token pays for names");
  expect(JSON.parse(stdout)).toMatchObject({ flowRate: "fixed at 0.25 dollars", paysForNames: ["FLOW"] });
});

test("a mint at the caps happens once, and an airdrop of it is checked first and resumes", async () => {
  const kit = admin();
  await kit.names.register({ name: "studio", maxAmount: "5" });
  await kit.names.buyAddon({ name: "studio", addon: "forge", maxAmount: "50" });
  await kit.forge.describe({ name: "studio", title: "Studio", squareImage: "ipfs://square" });
  const full = (cap: keyof typeof CAPS): string => "é".repeat(CAPS[cap]);
  const fullRow = [full("title"), "ipfs://".padEnd(CAPS.url, "a"), 1, full("description"), full("value")].join(";");
  writeFileSync(
    join(cwd, "mint.csv"),
    `Title;Image;Editions;Description;trait:${full("trait")}\n${fullRow}\nB;ipfs://b;101`,
  );
  const mint = "mint mint.csv --name studio --royalty studio=0.05 --signer admin --json";
  const { nfts } = JSON.parse((await findkit(mint)).stdout) as { nfts: { id: string }[] };
  expect(nfts).toHaveLength(102);
  expect(JSON.parse((await findkit(mint)).stdout)).toMatchObject({ resumedAt: 102, nfts: [], transactions: [] });

  const airdrop = "airdrop drop.csv --collection FindForgeNFT --signer admin --json";
  const rows = nfts.map(({ id }) => `${id},${net.accounts["emulator-account"]}`);
  const bad = [rows[0], `${nfts[1]?.id},nobody`, "1,studio", "1.23E+15,studio", `${nfts[2]?.id},0x1234`];
  writeFileSync(join(cwd, "drop.csv"), ["id,to", ...bad].join("\n"));
  const refusal = await findkit(airdrop);
  expect(refusal.code).toBe(2);
  expect(refusal.stderr).toMatch(
    /Row 2.*no collection.*\nRow 3.*not resolve.*\nRow 4.*not hold.*\nRow 5.*rounded.*\nRow 6.*not resolve/,
  );

  writeFileSync(join(cwd, "drop.csv"), ["id,to", ...rows].join("\n"));
  const cut = new AbortController();
  const afterABatch = (text: string): unknown => /^[1-9]\d* of/.test(text) && cut.abort();
  expect((await findkit(`${airdrop} --mode forced`, cut.signal, afterABatch)).code).toBe(5);
  const resumed = JSON.parse((await findkit(`${airdrop} --mode forced`)).stdout) as { resumedAt: number };
  expect(resumed).toMatchObject({ total: 102, skipped: [] });
  expect(resumed.resumedAt).toBeGreaterThan(0);
  expect((await kit.assets.nfts({ user: "studio", collection: "FindForgeNFT" })).items).toEqual([]);
});
