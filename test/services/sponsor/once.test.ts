import { generateKey, localSigner, toUnits } from "../../../src";
import { type Draft, draft, signDraft } from "../../../src/client/sending/drafts";
import { type Database, openDatabase } from "../../../src/services/indexer";
import { startServer } from "../../../src/services/server";
import { createSponsor, type Sponsor, type SponsorOptions } from "../../../src/services/sponsor/sponsor";
import type { Voucher } from "../../../src/services/sponsor/voucher";
import { CURVES } from "../../../src/client/signers/algorithms";
import type { Devnet, TestAccount } from "../../../src/tools/testing";
import { refused, withDevnet } from "../../support";
import { type FaultProxy, GET_RESULT, POST_TRANSACTION, startProxy, withProxy } from "../../support/proxy";
import { gate } from "../../client/support";

let net: Devnet;
let proxy: FaultProxy;
let database: Database;
let patron: TestAccount, user: TestAccount;
let spends: { kind: string; amount: string }[];
const running: { stop(): Promise<void> }[] = [];

withDevnet(async (started) => {
  net = started;
  patron = await net.createAccount();
  user = await net.createAccount({ flow: "0", usd: null });
  database = await openDatabase();
});
withProxy(
  () => net,
  (started) => ([proxy, spends] = [started, []]),
);
beforeEach(() => database.exec("truncate sponsor_periods, sponsor_spending, sponsor_payments"));
afterEach(() => Promise.all(running.splice(0).map((each) => each.stop())));
afterAll(() => database.close());

/** With a kit and a signer of its own, it shares only the database and the chain with another, as a process would. */
async function start(options: Partial<SponsorOptions> = {}): Promise<Sponsor> {
  const shared = {
    database,
    onWarning: () => undefined,
    onSpend: (spend: (typeof spends)[0]) => void spends.push(spend),
  };
  const sponsor = await createSponsor(proxy.kit().client, { signer: localSigner(patron), ...shared, ...options });
  running.push(sponsor);
  return sponsor;
}

async function voucherFor(name: string, changes: Partial<Draft> = {}): Promise<Voucher> {
  const built = await user.kit.profiles.edit.build({ name });
  const terms = { signer: user.address, keyIndex: 0, payer: patron.address, computeLimit: 1000 };
  const { referenceBlock, ...signed } = await signDraft(
    { ...(await draft(net.kit.client, built, terms)), ...changes },
    user.signer,
  );
  return { ...signed, refBlock: referenceBlock };
}

const balance = async (): Promise<bigint> =>
  toUnits(await net.kit.tokens.balance({ user: patron.address, token: "FLOW" }));
const spent = async (sponsor: Sponsor): Promise<bigint> => toUnits((await sponsor.spending()).spent);
const kinds = (): string[] => spends.map(({ kind }) => kind);

test("two sponsors make one account for each key, share the proposal key, and book what they paid", async () => {
  const [one, other, before] = [await start(), await start(), await balance()];
  const keys = [generateKey(), generateKey(), generateKey()].map(({ publicKey }) => publicKey);
  const made = await Promise.all([
    ...keys.map((publicKey) => one.createAccount({ publicKey })),
    ...keys.toReversed().map((key) => other.createAccount({ publicKey: `0x${key.toUpperCase()}` })),
  ]);
  expect(made.slice(3).toReversed()).toEqual(made.slice(0, 3));
  expect(new Set(made.map(({ address }) => address)).size).toBe(3);
  expect(kinds()).toEqual(["account", "account", "account"]);
  expect(await spent(await start())).toBe(before - (await balance()));
});

test("a restart keeps a spent budget, and still answers for what it paid", async () => {
  const key = { publicKey: generateKey().publicKey };
  const made = await (await start({ totalBudget: "0.04" })).createAccount(key);
  const again = await start({ totalBudget: "0.04" });
  await refused(again.createAccount({ publicKey: generateKey().publicKey }), "BUDGET_SPENT");
  expect(await again.createAccount(key)).toEqual(made);
});

test("an account that a restored devnet has lost is made again", async () => {
  const [sponsor, key, before] = [await start(), { publicKey: generateKey().publicKey }, await net.snapshot()];
  await sponsor.createAccount(key);
  await net.restore(before);
  const { address } = await sponsor.createAccount(key);
  expect(await net.kit.tokens.balance({ user: address, token: "FLOW" })).toBe("0.001");
});

describe.each(["before", "after"])("a sponsor that ends %s its post reaches the node", (when) => {
  async function cutOff(call: (sponsor: Sponsor) => Promise<unknown>): Promise<void> {
    const posted = gate();
    proxy.on(
      POST_TRANSACTION,
      async ({ forward }) => (when === "after" && (await forward()), posted.open(), "hang"),
      1,
    );
    const sponsor = await start();
    await Promise.all([refused(call(sponsor), "SERVER_UNAVAILABLE"), posted.opened.then(() => sponsor.stop())]);
  }

  test("leaves one account to the next, even if that first makes another", async () => {
    const [key, before] = [{ publicKey: generateKey().publicKey }, await balance()];
    await cutOff((sponsor) => sponsor.createAccount(key));
    const next = await start();
    await next.createAccount({ publicKey: generateKey().publicKey });
    await next.createAccount(key);
    expect([kinds(), await spent(next)]).toEqual([["account", "account"], before - (await balance())]);
  });

  test("leaves one top-up", async () => {
    const voucher = await voucherFor("Cut off");
    await cutOff((sponsor) => sponsor.sign(voucher));
    await (await start()).sign(voucher);
    // Of the 0.0005 FLOW, a little pays for the credit's own entry.
    expect(Number(await net.kit.rent.credit(user.address))).toBeCloseTo(0.0005, 5);
  });
});

test("requests that race get one top-up and one signature, from a budget that holds no more", async () => {
  const [one, other] = [await start({ accountBudget: "0.07" }), await start({ accountBudget: "0.07" })];
  const voucher = await voucherFor("Racer");
  const signatures = await Promise.all([one, other, one, other].map((sponsor) => sponsor.sign(voucher)));
  expect([new Set(signatures).size, kinds()]).toEqual([1, ["topUp"]]);
  const booked = await spent(one);
  expect(booked).toBe(toUnits(spends[0]?.amount ?? "") + toUnits("0.0401"));

  // The same payload under its signature's mirror image is another envelope, and still one transaction.
  const signaturesOf = voucher.signatures.map(({ signature, ...key }) => {
    const s = CURVES.ECDSA_P256.Point.Fn.ORDER - BigInt(`0x${signature.slice(64)}`);
    return { ...key, signature: signature.slice(0, 64) + s.toString(16).padStart(64, "0") };
  });
  expect(await other.sign({ ...voucher, signatures: signaturesOf })).not.toBe(signatures[0]);
  expect(await spent(one)).toBe(booked);
});

test("a write outlives a lost reply of the sponsor, a later start settles it, and an old voucher books nothing", async () => {
  const [old, before] = [await voucherFor("Old"), await balance()];
  const server = await startServer(net.kit.client, { sponsor: { signer: patron.signer, database } });
  const front = await startProxy({ ...net, accessNode: server.url });
  running.push(front, server);
  front.on(/^POST \/sponsor\/sign/, ({ forward }) => forward().then(() => "drop" as const), 1);
  await proxy.kit({ sponsor: front.url, signer: user.signer }).profiles.edit({ name: "New" });

  const next = await start();
  await refused(next.sign(old), "SEQUENCE_NUMBER");
  await next.offer(user.address);
  expect([kinds(), await spent(next)]).toEqual([["signature"], before - (await balance())]);
});

test("a signature that is never sent is looked up once for many reports, and released when it has expired", async () => {
  await patron.kit.rent.addCredit({ user: user.address, amount: "1" });
  const [sponsor, voucher] = [await start(), await voucherFor("Unsent")];
  await sponsor.sign(voucher);
  const clock = jest.spyOn(performance, "now").mockReturnValue(performance.now());
  const date = jest.spyOn(Date, "now").mockReturnValue(Date.now());
  try {
    for (let report = 0; report < 3; report++) expect(await spent(sponsor)).toBe(toUnits("0.0401"));
    expect(proxy.count(GET_RESULT)).toBe(1);
    proxy.on(new RegExp(`blocks/${voucher.refBlock}`), () => ({ body: [{ header: { height: "-600" } }] }));
    date.mockReturnValue(Date.now() + 600_000);
    await sponsor.offer(user.address);
    expect(await spent(sponsor)).toBe(0n);
  } finally {
    for (const mock of [clock, date]) mock.mockRestore();
  }
});

test("a voucher that could never be seen to expire is not signed", async () => {
  const sponsor = await start();
  const proposer = { address: user.address, keyIndex: 9, sequenceNumber: 0 };
  await refused(sponsor.sign(await voucherFor("No key", { proposer })), "SPONSOR_REFUSED");
  await refused(sponsor.sign(await voucherFor("No block", { referenceBlock: "ab".repeat(32) })), "NODE_BEHIND");
  expect(await spent(sponsor)).toBe(0n);
});

test.each<[Partial<SponsorOptions>, RegExp]>([
  [{ accountFunding: "1" }, /accountBudget .* is 1 FLOW, but a new account is booked at 1\.0296 FLOW/],
  [{ accountFunding: "3", accountBudget: "9", totalBudget: "2" }, /totalBudget .* is 2 FLOW, but a new account/],
  [{ totalBudget: "0.001" }, /smallest write costs 0\.0041 FLOW/],
  [{ totalBudget: "0" }, /totalBudget .* is 0/],
  [{ accountBudget: "0" }, /accountBudget .* is 0/],
  [{ period: { seconds: 0.2 } }, /period is under a second/],
  [{ period: { days: 1e9 } }, /period is over/],
  [{ computeLimit: 3 }, /empty transaction takes/],
])("the settings %j are refused at the start", async (options, message) => {
  expect((await refused(start(options), "INVALID_ARGUMENT")).message).toMatch(message);
});

test("it warns of what today's fees and its balance rule out, and of nothing else", async () => {
  const warningsOf = async (options: Partial<SponsorOptions>): Promise<string> => {
    const warnings: string[] = [];
    await start({ ...options, onWarning: (message) => warnings.push(message) });
    return warnings.join("\n");
  };
  expect(await warningsOf({ totalBudget: "0.1", computeLimit: 500 })).toBe("");
  expect(await warningsOf({ accountBudget: "0.01" })).toMatch(/none can be made.\n.*each is refused/);
  expect(await warningsOf({ signer: user.signer })).toMatch(/has 0\.001 FLOW, and needs/);
});
