import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Devnet, TestAccount } from "findkit/testing";
import { chunksOf } from "../src/client/reading/batch";
import { airdropJob } from "../src/domains/airdrops/job";
import { run } from "../src/tools/cli/program";
import { loop, MANY, medians, milliseconds, onDevnet } from "./measure";
import type { Row } from "./report";

/** Where Node's `fetch` tells of each request. */
const REQUESTS = "undici:request:create";
const ROWS_A_TRANSACTION = 100;
/** As many as one script takes, so that no script meets a recipient twice. */
const RECIPIENTS = Math.min(MANY, 500);
const ACCOUNTS_A_BATCH = 25;

/** What `findkit airdrop` and `findkit mint` take to check a file. */
export function sheets(): Promise<Row[]> {
  return onDevnet({}, async (net) => {
    const sender = await net.createAccount();
    const fans = await addCollectors(sender);
    const nfts = await net.mintNfts(MANY, { to: sender.address });
    const items = nfts.map(({ id }, at) => ({ id, to: fans[at % fans.length] ?? "" }));
    const gifts = ["id,to", ...items.map(({ id, to }) => `${id},${to}`)];
    const airdrop = (): Promise<number> => check(net, sender, "airdrop --collection DevNFT", gifts);
    async function rehearse(): Promise<void> {
      for (const some of chunksOf(items, ROWS_A_TRANSACTION)) {
        const job = airdropJob(sender.kit.client, { collection: "DevNFT", items: some });
        await sender.kit.dryRun(job.build("bench", 0, some.length));
      }
    }
    const [checking, rehearsing] = await medians(
      3,
      () => milliseconds(airdrop),
      () => milliseconds(rehearse),
    );

    await sender.kit.names.register({ name: "studio", maxAmount: "5" });
    await sender.kit.names.buyAddon({ name: "studio", addon: "forge", maxAmount: "50" });
    await sender.kit.forge.describe({ name: "studio", title: "Prints", squareImage: "ipfs://square" });
    const prints = ["title,thumbnail,trait: Hull", ...items.map(({ id }) => `Print ${id},ipfs://prints/${id}.png,Red`)];
    const mint = await check(net, sender, "mint --name studio", prints);
    return [
      {
        what: `Checking an airdrop of ${MANY} rows`,
        measured: await airdrop(),
        atMost: 1 + Math.ceil(MANY / 500),
        unit: "requests",
      },
      {
        what: "  against a dry run of each of its transactions",
        measured: checking / rehearsing,
        atMost: 0.5,
        unit: "times",
      },
      { what: "  its time", measured: checking / 1000, unit: "s" },
      { what: `Checking a mint of ${MANY} rows`, measured: mint, atMost: 5, unit: "requests" },
    ];
  });
}

/** New accounts that each have a collection. */
async function addCollectors(payer: TestAccount): Promise<string[]> {
  const create = `let fan = Account(payer: signer)
    fan.storage.save(<-DevNFT.createEmptyCollection(nftType: Type<@DevNFT.NFT>()), to: /storage/devNft)
    fan.capabilities.publish(fan.capabilities.storage.issue<&DevNFT.Collection>(/storage/devNft), at: /public/devNft)`;
  const addresses: string[] = [];
  while (addresses.length < RECIPIENTS) {
    const { otherEvents } = await loop(payer, { to: ACCOUNTS_A_BATCH, auth: "Keys" }, create);
    const created = otherEvents.filter(({ type }) => type === "flow.AccountCreated");
    addresses.push(...created.map(({ data }) => String(data.address)));
  }
  return addresses;
}

/** Runs the command's dry run on a file of these lines, and returns how many requests it made. */
async function check(net: Devnet, { address }: TestAccount, command: string, lines: string[]): Promise<number> {
  const cwd = mkdtempSync(join(tmpdir(), "findkit-bench-"));
  writeFileSync(join(cwd, "findkit.json"), JSON.stringify({ emulator: net.contracts }));
  writeFileSync(join(cwd, "rows.csv"), lines.join("\n"));
  let [requests, said] = [0, ""];
  const count = (): number => requests++;
  const stream = { write: (text: string) => (said += text) };
  const argv = `${command} rows.csv --dry-run --signer ${address} --access-node ${net.accessNode}`.split(" ");
  subscribe(REQUESTS, count);
  try {
    if ((await run(argv, { stdout: stream, stderr: stream, cwd, env: {} })) !== 0) throw new Error(said);
    return requests;
  } finally {
    unsubscribe(REQUESTS, count);
    rmSync(cwd, { recursive: true });
  }
}
