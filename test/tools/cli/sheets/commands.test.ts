import { mintJob, runMint } from "../../../../src/domains/forge/job";
import { heldIds, openForge } from "../../../domains/forge/support";
import { withDevnet } from "../../../support";
import { POST_SCRIPT, startProxy } from "../../../support/proxy";
import { findkit, folderWith } from "../support";
import { workbook } from "./support";

let net, artist, fan;
withDevnet(async (started) => {
  net = started;
  [artist, fan] = await net.createAccounts(2);
  await openForge(artist, "artist");
  await net.mintNft({ to: fan.address });
});

function run(line: string, file: string[] | Buffer) {
  const accounts = { me: { address: artist.address, key: artist.privateKey } };
  const cwd = folderWith({
    "flow.json": { networks: { emulator: net.accessNode }, accounts },
    "findkit.json": { emulator: net.contracts },
    rows: Array.isArray(file) ? file.join("\n") : file,
  });
  return findkit(cwd, `${line} rows --signer me`);
}
const mint = (file, flags = "") => run(`mint --name artist${flags}`, file);
const airdrop = (file, flags = "") => run(`airdrop --collection DevNFT${flags}`, file);

test("a file is minted as written and once, however it is saved again", async () => {
  const file = ["title,image,editions,trait: Size,trait: Made", "Café,ipfs://a,2,1.50,2024-03-01"];
  expect((await mint(file)).out).toBe("Minted 2 of 2 NFTs.\n");
  const { items } = await net.kit.assets.nfts({ user: artist.address, collection: "FindForgeNFT" });
  const nft = await net.kit.assets.details({ user: artist.address, asset: { type: "FindForgeNFT", id: items[0].id } });
  expect(JSON.stringify(nft.traits)).toContain('"1.50"');

  const german = ['"trait: Made";Title;Image URL;Editions;trait: Size\r', "01.03.2024;Cafe\u0301;ipfs://a;2;1,5\r"];
  const rows = [file[0].split(","), ["Café", "ipfs://a", 2, 1.5, { value: 45352, format: 14 }]];
  for (const saved of [Buffer.from(`\ufeff${german.join("\n")}`, "utf16le"), workbook({ rows })]) {
    expect((await mint(saved)).out).toMatch(/^Minted 0 of 2 NFTs. 2 were minted before this run.\n.*--job-id/);
  }
  const again = await mint(file, " --job-id again --json");
  expect(JSON.parse(again.out)).toMatchObject({ total: 2, resumedAt: 0, doneNow: 2 });
});

test("a job that the release began resumes, with what it misread, and stops for a doubt in the rows to come", async () => {
  const file = ["title,image,editions,trait: Size", '"One" ,ipfs://a,1,1.50', "#N/A,ipfs://b,1,", "#REF!,ipfs://c,1,"];
  // As the release read the file, and knew its job.
  const items = [
    { title: '"One"', thumbnail: "ipfs://a", traits: { Size: "1.50" } },
    { title: "#N/A", thumbnail: "ipfs://b" },
    { title: "#REF!", thumbnail: "ipfs://c" },
  ];
  const { client } = artist.kit;
  const job = { ...mintJob(client, { name: "artist", items }), batchSize: 2 };
  const onProgress = ({ done }) => (done > 0 ? Promise.reject(new Error("cut off")) : undefined);
  await expect(runMint(client, job, { onProgress })).rejects.toThrow("cut off");

  const refused = await mint(file);
  expect(refused).toMatchObject({
    code: 2,
    err: expect.stringMatching(/again:\nRow 4, title.*\n.*--as-is.*\n.*minted 2 NFTs/),
  });
  expect((await mint(file, " --as-is")).out).toBe("Minted 1 of 3 NFTs. 2 were minted before this run.\n");
  expect(await mint(file)).toMatchObject({ code: 0, out: expect.stringMatching(/^Minted 0 of 3/) });
  expect(await heldIds(artist, "FindForgeNFT")).toHaveLength(3);
});

test("an airdrop counts what each run sent and passed over", async () => {
  const ids = (await net.mintNfts(2, { to: artist.address })).map(({ id }) => id);
  const items = [...ids, 1n].map((id) => ({ id, to: fan.address }));
  const skipped = [{ position: 2, reason: "nftMissing" }];
  const single = ["id,to", `${ids[0]},${fan.address}`];
  const start = await net.snapshot();
  expect((await airdrop(single)).out).toBe("Sent 1 of 1 NFT.\n");
  expect((await airdrop(single)).out).toBe("Sent 0 of 1 NFT. 1 row was done before this run.\n");

  await net.restore(start);
  const send = () => artist.kit.airdrops.send({ collection: "DevNFT", items });
  expect(await send()).toMatchObject({ total: 3, resumedAt: 0, doneNow: 2, skipped, skippedNow: skipped });
  expect(await send()).toMatchObject({ total: 3, resumedAt: 3, doneNow: 0, skipped, skippedNow: [] });
  const saved = workbook({ rows: [["Token ID", "Wallet address"], ...items.map(({ id, to }) => [String(id), to])] });
  expect((await airdrop(saved)).out).toMatch(/^Sent 0 of 3 NFTs. 3 rows were .*\nAn earlier run passed over row 4, id/);
});

test("a long file is checked in few requests, through a rate limit, with its progress on stderr", async () => {
  const rows = Array.from({ length: 1200 }, (_, at) => `${at + 1},${fan.address}`);
  const proxy = await startProxy(net);
  const flags = ` --dry-run --access-node ${proxy.url}`;
  try {
    proxy.on(POST_SCRIPT, ({ forward }) => forward(), 1);
    proxy.on(POST_SCRIPT, () => ({ status: 429, body: {} }), 2);
    const { code, out, err } = await airdrop(["id,to", ...rows], `${flags} --json`);
    expect([code, JSON.parse(out).error.message.match(/does not hold/g).length]).toEqual([2, 1200]);
    expect(err).toMatch(/^Checking 1200 rows\nChecked 0 of 1200 rows\n(Checked.*\n)*Checked 1200 of 1200 rows\n/);
    // Where the job stands, three runs of rows, and the two that were refused.
    expect(proxy.count()).toBe(6);

    const minted = await mint(["title,image", ...rows.map((_, at) => `Print ${at},ipfs://a`)], flags);
    expect(minted).toMatchObject({ code: 0, err: "Checking 1200 rows\n" });
    // Where the job stands, the name, and its collection.
    expect(proxy.count() - 6).toBe(3);
  } finally {
    await proxy.stop();
  }
});

test("the contract has the last word where characters are made of several code points", async () => {
  // A regular expression takes "/" and the accent for two characters, and Cadence for one, which leaves no "://".
  const file = ["title,image", "Plain,ipfs://a", `${"q\u0301".repeat(128)},ipfs://b`, "Odd,ipfs://\u0301c"];
  expect(await mint(file, " --dry-run")).toMatchObject({
    code: 2,
    err: expect.stringMatching(/\nRow 4, a URL starts/),
  });
});
