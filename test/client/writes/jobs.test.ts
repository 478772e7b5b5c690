import { fork } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { item, openForge, sorted } from "../../domains/forge/support";
import { rawScript, rawTransaction, withDevnet } from "../../support";
import { RUN_TYPESCRIPT } from "../../support/child";

const ITEMS = Number(process.env.FINDKIT_JOB_ITEMS ?? 300);

let net, alice, fans;
withDevnet(
  async (started) => {
    net = started;
    [alice, ...fans] = await net.createAccounts(4);
    await openForge(alice, "alice");
    for (const fan of fans) {
      await rawTransaction(
        fan,
        `signer.storage.save(<-FindForgeNFT.createEmptyCollection(nftType: Type<@FindForgeNFT.NFT>()), to: /storage/findForgeNfts)
      signer.capabilities.publish(signer.capabilities.storage.issue<&FindForgeNFT.Collection>(/storage/findForgeNfts), at: /public/findForgeNfts)`,
      );
    }
    // On mainnet's weights a dry run sizes each batch, so none would be halved. test/domains/limits covers those.
  },
  { metering: "emulator" },
);

const name = "alice";
const collectionOf = ({ address }) =>
  `getAccount(${address}).capabilities.borrow<&FindForgeNFT.Collection>(/public/findForgeNfts)!`;
const read = (body) => rawScript(net.kit, body) as Promise<string[]>;
const idsOf = async (account) => sorted((await read(`return ${collectionOf(account)}.getIDs()`)).map(BigInt));

/** Runs a job in a process that is killed in the middle, and then here to its end. */
async function killAndResume(kind, job, run) {
  const [startedAt, height] = [Date.now(), await net.kit.events.head()];
  const child = fork(join(__dirname, "killed.ts"), { execArgv: RUN_TYPESCRIPT, serialization: "advanced" });
  const { address, privateKey } = alice;
  // The batch in flight must not be the last.
  const killFrom = ITEMS / 2 - (kind === "mint" ? 200 : 100);
  child.send({ accessNode: net.accessNode, contracts: net.contracts, address, privateKey, kind, job, killFrom });
  expect(await once(child, "exit")).toEqual([null, "SIGKILL"]);

  const progress = [];
  const result = await run({ ...job, onProgress: ({ done }) => progress.push(done) });
  expect(result.resumedAt).toBeGreaterThan(0);
  expect(result.resumedAt).toBeLessThan(ITEMS);
  expect([progress[0], progress.at(-1)]).toEqual([result.resumedAt, ITEMS]);
  expect(progress).toEqual([...new Set(progress)].sort((a, b) => a - b));
  if (process.env.FINDKIT_JOB_ITEMS) {
    const sent = Number(await net.kit.events.head()) - Number(height);
    const seconds = (Date.now() - startedAt) / 1000;
    process.stderr.write(
      `${kind}: ${ITEMS} items, ${sent} transactions, ${seconds} s, resumed at ${result.resumedAt}\n`,
    );
  }
  return result;
}

test("a mint and an airdrop each survive a kill, with nothing twice and nothing missed", async () => {
  // With a single at each end, series of two lie across the batches' borders.
  const items = [1, ...Array(ITEMS / 2 - 1).fill(2), 1].map((editions, n) => ({
    ...item,
    title: `Moth ${n}`,
    editions,
  }));
  await killAndResume("mint", { name, items }, alice.kit.forge.mint);
  const editions = await read(`let nfts = ${collectionOf(alice)}
    return nfts.getIDs().map(fun (id: UInt64): String {
      let nft = nfts.borrowNFT(id)! as! &FindForgeNFT.NFT
      let title = FindForge.borrowSeries(nft.seriesId).item.title
      return "\\(title)/\\(nft.number)"
    })`);
  expect(editions.sort()).toEqual(
    items.flatMap(({ title, editions }) => [`${title}/1`, `${title}/2`].slice(0, editions)).sort(),
  );

  const ids = await idsOf(alice);
  const gifts = ids.map((id, at) => ({ id, to: at === 1 ? "nobody" : fans[at % fans.length].address }));
  const sent = await killAndResume("airdrop", { collection: "FindForgeNFT", items: gifts }, alice.kit.airdrops.send);
  expect(sent.skipped).toEqual([{ position: 1, reason: "unknownRecipient" }]);
  expect(await idsOf(alice)).toEqual([ids[1]]);
  for (const fan of fans)
    expect(await idsOf(fan)).toEqual(gifts.filter(({ to }) => to === fan.address).map(({ id }) => id));
}, 600_000);

test("a batch over the compute limit is halved", async () => {
  const traits = Object.fromEntries(Array.from({ length: 32 }, (_, n) => [`trait${n}`, "value"]));
  const attempts = [];
  const onStatus = ({ status }) => status === "submitted" && attempts.push(status);
  const { receipts, nfts } = await alice.kit.forge.mint({
    name,
    items: Array(200).fill({ ...item, traits }),
    onStatus,
  });
  expect(attempts.length).toBeGreaterThan(receipts.length);
  expect(receipts.reduce((sum, { computation }) => sum + computation, 0)).toBeGreaterThan(9999);
  expect(nfts).toHaveLength(200);
});

test("a job is the same under the id that it returned and with its traits reordered, and new under another id", async () => {
  const mint = (traits, jobId?) => alice.kit.forge.mint({ name, items: [{ ...item, traits }], jobId });
  const { jobId } = await mint({ a: "1", b: "2" });
  expect((await mint({ a: "1", b: "2" }, jobId)).receipts).toEqual([]);
  expect((await mint({ b: "2", a: "1" })).receipts).toEqual([]);
  expect((await mint({ a: "1", b: "2" }, "again")).nfts).toHaveLength(1);
  expect((await mint({ a: "other" }, "again")).nfts).toHaveLength(1);
});

test("two runs at once do the job once", async () => {
  const run = () => alice.kit.forge.mint({ name, items: [{ ...item, editions: 3 }] });
  const results = await Promise.all([run(), run()]);
  expect(results.map(({ nfts }) => nfts.length).sort()).toEqual([0, 3]);
  expect(await idsOf(alice)).toHaveLength(3);
});
