import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createFindKit, localSigner } from "../../../src";
import { apply, plan } from "../../../src/tools/deploy";
import { type Demo, type Devnet, seedDemo, startDevnet } from "../../../src/tools/testing";
import { readSave, writeSave } from "../../../src/tools/testing/saves";
import { rawScript, refused } from "../../support";
import { editedRelease } from "../deploy/releases";

const folder = mkdtempSync(join(tmpdir(), "saves-"));
const saveTo = join(folder, "my devnet");
let net: Devnet;
let demo: Demo;

// Every test runs on a devnet that was seeded, moved to other contracts, saved and reopened.
beforeAll(async () => {
  const first = await startDevnet();
  try {
    demo = await seedDemo(first);
    const release = editedRelease(folder, { "names/FIND": (code) => `${code}// Another release.\n` });
    await apply(first.admin.kit.client, await plan(first.admin.kit.client, { release }));
    await first.stop({ saveTo });
  } finally {
    await first.stop();
  }
  net = await startDevnet({ from: saveTo });
}, 900_000);

afterAll(async () => {
  await net?.stop();
  rmSync(folder, { recursive: true });
});

test("a reopened devnet has the demo, its accounts' keys and this release's contracts", async () => {
  const { alice, carol } = demo.accounts;
  expect((await plan(net.admin.kit.client)).waves).toEqual([]);
  expect(await net.kit.names.resolveMany(["alice", "harbour"])).toEqual([alice.address, carol.address]);
  expect(await net.kit.profiles.counts("alice")).toMatchObject({ followers: 3 });
  const { items } = await net.kit.assets.nfts({ user: "bobby", collection: "DevNFT" });
  expect(JSON.stringify(items, (_, value: unknown) => (typeof value === "bigint" ? "" : value))).toContain("image/svg");
  const david = net.accounts()[3];
  await david?.kit.market.buy({ orderId: demo.listings[2] ?? 0n, maxAmount: "60" });
  expect(await net.kit.names.resolve("harbour")).toBe(demo.accounts.david.address);
});

test("the dev wallet's key signs for the accounts that it lists, until it is stopped", async () => {
  const wallet = await net.startWallet();
  expect((await fetch(wallet.discovery)).status).toBe(200);
  const config = (await (await fetch(`${wallet.url}/api`)).json()) as Record<string, string>;
  const listed = (await rawScript(net.kit, "return FCL.accounts().values", { FCL: net.service.address })) as {
    label: string;
    address: string;
    keyId: string;
  }[];
  expect(listed.map(({ label }) => label)).toEqual(expect.arrayContaining(["Service Account", "alice", "bobby"]));

  const { address = "", keyId } = listed.find(({ label }) => label === "bobby") ?? {};
  const signer = localSigner({ address, keyIndex: Number(keyId), privateKey: config.flowAccountPrivateKey ?? "" });
  const kit = createFindKit({
    network: "emulator",
    accessNode: config.flowAccessNode,
    contracts: net.contracts,
    signer,
  });
  await kit.names.register({ name: "by-wallet", maxAmount: "5" });
  expect(await kit.names.resolve("by-wallet")).toBe(demo.accounts.bobby.address);

  await wallet.stop();
  await expect(fetch(wallet.url)).rejects.toThrow();
}, 300_000);

test("a save that is cut short leaves the last one, and the next clears it away", async () => {
  const copy = join(folder, "copy");
  cpSync(saveTo, copy, { recursive: true });
  const { database, serviceKey, admin, contracts, accounts } = await readSave(copy);
  const state = { serviceKey, admin, contracts, accounts };
  const copyChain = async (to: string): Promise<void> => cpSync(database, to, { recursive: true });
  const cutShort = (to: string): Promise<void> => copyChain(to).then(() => Promise.reject(new Error("cut")));
  await expect(writeSave(copy, state, cutShort)).rejects.toThrow("cut");
  expect((await readSave(copy)).database).toBe(database);
  await writeSave(copy, state, copyChain);
  expect((await readSave(copy)).database).not.toBe(database);
  expect(readdirSync(copy)).toHaveLength(2);
});

test("a later format is neither opened nor saved over, and the devnet keeps running", async () => {
  const manifest = readFileSync(join(saveTo, "devnet.json"), "utf8").replace('"format": 1', '"format": 2');
  const later = mkdtempSync(join(folder, "later-"));
  await refused(startDevnet({ from: later }), "INVALID_ARGUMENT");
  writeFileSync(join(later, "devnet.json"), manifest);
  expect((await refused(startDevnet({ from: later }), "INVALID_ARGUMENT")).message).toContain("format 2");
  await refused(net.stop({ saveTo: later }), "INVALID_ARGUMENT");
  expect(await net.kit.names.resolve("alice")).toBe(demo.accounts.alice.address);
});
