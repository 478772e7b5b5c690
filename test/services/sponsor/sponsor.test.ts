import { createFindKit, generateKey, localSigner, toUnits } from "../../../src";
import { startServer } from "../../../src/services/server";
import { preAuthzWallet } from "../../client/support";
import { rawScript, rawTransaction, refused, withDevnet } from "../../support";

let net, patron, poor, bob;
const servers = [];
withDevnet(async (started) => {
  net = started;
  [patron, bob] = await net.createAccounts(2);
  poor = await net.createAccount({ flow: "0", usd: null });
});
afterEach(() => Promise.all(servers.splice(0).map((server) => server.stop())));

async function sponsored(options = {}) {
  const server = await startServer(net.kit.client, { sponsor: { signer: patron.signer, ...options } });
  servers.push(server);
  const kit = createFindKit({
    network: "emulator",
    accessNode: net.accessNode,
    contracts: net.contracts,
    sponsor: server.url,
  });
  const post = async (path, body) => {
    const response = await fetch(server.url + path, {
      method: "POST",
      body: typeof body === "string" ? body : JSON.stringify(body),
    });
    return { status: response.status, ...(await response.json()) };
  };
  return { kit, post };
}

const balanceOf = (address) => rawScript(net.kit, `return getAccount(${address}).balance`);

/** The voucher that a sponsored write sends. */
async function captureVoucher(kit) {
  const requests = jest.spyOn(globalThis, "fetch");
  await kit.as(poor.signer).profiles.edit({ name: "Poor" });
  const [, init] = requests.mock.calls.find(([url]) => String(url).endsWith("/sponsor/sign"));
  requests.mockRestore();
  return JSON.parse(init.body as string);
}

/** A voucher that its user has signed and the sponsor has not seen. */
async function unsentVoucher(kit, name) {
  const realFetch = globalThis.fetch;
  let voucher;
  const requests = jest.spyOn(globalThis, "fetch").mockImplementation((url, init) => {
    if (!String(url).endsWith("/sponsor/sign")) return realFetch(url, init);
    voucher = JSON.parse(init.body as string);
    return Promise.reject(new Error("held back"));
  });
  await refused(kit.as(poor.signer).profiles.edit({ name, computeLimit: 1000 }), "SERVER_UNAVAILABLE");
  requests.mockRestore();
  return voucher;
}

async function spentUntilRefused(request) {
  const held = async () => toUnits((await balanceOf(patron.address)) as string);
  const before = await held();
  const repeat = async () => {
    for (let times = 0; times < 30; times++) await request();
  };
  await refused(repeat(), "BUDGET_SPENT");
  return before - (await held());
}

test("an account at the minimum balance registers with a voucher, follows and posts", async () => {
  const kit = (await sponsored()).kit.as(poor.signer);
  const { voucherId } = await net.admin.kit.vouchers.mint({ to: poor.address, minLength: 4 });
  expect(await balanceOf(poor.address)).toBe("0.00100000");

  await kit.vouchers.redeem({ voucherId, name: "poor" });
  await kit.profiles.follow({ users: [bob.address] });
  const { thoughtId } = await kit.thoughts.publish({ body: "Hello" });

  expect(await net.kit.thoughts.get({ id: thoughtId })).toMatchObject({ creatorName: "poor", body: "Hello" });
  expect((await net.kit.profiles.counts(bob.address)).followers).toBe(1);
  expect(await balanceOf(poor.address)).toBe("0.00100000");
});

test("it creates and funds an account, which can then write", async () => {
  const { kit } = await sponsored({ accountFunding: "0.01" });
  const key = {
    ...generateKey("ECDSA_secp256k1"),
    signatureAlgorithm: "ECDSA_secp256k1",
    hashAlgorithm: "SHA2_256",
  } as const;
  const address = await kit.sponsor.createAccount(key);
  await kit.as(localSigner({ ...key, address })).profiles.edit({ name: "New" });
  expect(await balanceOf(address)).toBe("0.01100000");
  await refused(kit.sponsor.createAccount({ publicKey: "ab".repeat(64) }), "KEY_INVALID");
});

test("it pays only for shipped user transactions", async () => {
  const { kit } = await sponsored();
  const user = kit.as(poor.signer);
  await refused(rawTransaction({ ...poor, kit: user }, "log(1)"), "SPONSOR_REFUSED");
  await refused(user.rent.withdrawCredit({}), "SPONSOR_REFUSED");
  await refused(kit.as(net.admin.signer).admin.pause({}), "SPONSOR_REFUSED");
  const built = await user.profiles.edit.build({ name: "x" });
  await refused(user.send({ ...built, cadence: `${built.cadence} ` }), "SPONSOR_REFUSED");
});

test("it signs nothing in which it takes part, that was changed after signing, or that it cannot read", async () => {
  const { kit, post } = await sponsored({ computeLimit: 1000 });
  const voucher = await captureVoucher(kit);
  expect(await post("/sponsor/sign", voucher)).toMatchObject({ status: 200 });

  const changes = [
    [{ authorizers: [patron.address] }, /never authorises/],
    [{ authorizers: [poor.address, patron.address.slice(2).toUpperCase()] }, /never authorises/],
    [{ proposalKey: { ...voucher.proposalKey, address: patron.address } }, /never authorises/],
    [{ payer: bob.address }, /only as the payer/],
    [{ authorizers: [bob.address] }, /one account/],
    [{ computeLimit: 1001 }, /at most 1000/],
    [{ computeLimit: 999 }, /signs only after/],
    [{ payloadSigs: [] }, /signs only after/],
  ] as const;
  for (const [change, reason] of changes) {
    const error = { code: "SPONSOR_REFUSED", message: expect.stringMatching(reason) };
    expect(await post("/sponsor/sign", { ...voucher, ...change })).toEqual({ status: 403, error });
  }
  for (const body of ["", "[]", { message: "00" }, { ...voucher, refBlock: "00" }]) {
    expect(await post("/sponsor/sign", body)).toMatchObject({ status: 400, error: { code: "INVALID_ARGUMENT" } });
  }
  expect(await post("/sponsor/sign", "x".repeat(131_073))).toMatchObject({
    status: 413,
    error: { code: "BODY_TOO_LARGE" },
  });
});

test("one account's budget holds against requests made at once, and spares the others", async () => {
  await bob.kit.rent.addCredit({ user: poor.address, amount: "1" });
  const { kit, post } = await sponsored({ accountBudget: "0.14", totalBudget: "0.165" });
  // Signed but never sent, so each stays booked at the 0.0401 FLOW of its whole limit.
  const vouchers = [];
  for (let at = 0; at < 8; at++) vouchers.push(await unsentVoucher(kit, `Poor ${at}`));

  const replies = await Promise.all(vouchers.map((voucher) => post("/sponsor/sign", voucher)));
  expect(replies.map(({ status }) => status).sort()).toEqual([200, 200, 200, 429, 429, 429, 429, 429]);
  await bob.kit.rent.addCredit({ user: bob.address, amount: "1" });
  await kit.as(bob.signer).profiles.edit({ name: "Bob" });
  await refused(kit.as(bob.signer).profiles.edit({ name: "Bob" }), "BUDGET_SPENT");
});

test("its defaults pay for a write of thousands of units", async () => {
  const users = (await net.createAccounts(40, { flow: "0", usd: null })).map(({ address }) => address);
  const { computation } = await (await sponsored()).kit.as(poor.signer).profiles.follow({ users });
  expect(computation).toBeGreaterThan(2000);
});

test("it books real fees, so a budget is nearly used up and never passed", async () => {
  const kit = (await sponsored({ accountBudget: "0.12" })).kit.as(poor.signer);
  const spent = await spentUntilRefused(() => kit.profiles.edit({ name: "Poor" }));
  // What is left does not cover the 1,000 units that it offers at least.
  expect(spent).toBeGreaterThan(toUnits("0.0799"));
  expect(spent).toBeLessThanOrEqual(toUnits("0.12"));
});

test("new accounts are booked at what they cost", async () => {
  const { kit } = await sponsored({ totalBudget: "0.1" });
  const spent = await spentUntilRefused(() => kit.sponsor.createAccount(generateKey()));
  expect(spent).toBeGreaterThan(toUnits("0.07"));
  expect(spent).toBeLessThanOrEqual(toUnits("0.1"));
});

test("a write that outgrows what is left of the budget says so", async () => {
  const users = (await net.createAccounts(25, { flow: "0", usd: null })).map(({ address }) => address);
  const kit = (await sponsored({ accountBudget: "0.075" })).kit.as(poor.signer);
  const before = await balanceOf(patron.address);
  expect((await refused(kit.profiles.follow({ users }), "BUDGET_SPENT")).fits).toBeGreaterThan(5);
  expect(await balanceOf(patron.address)).toBe(before);
  await refused(kit.send(await kit.profiles.follow.build({ users })), "BUDGET_SPENT");
});

test("the parts of a split write shrink with the budget, and none is paid for in vain", async () => {
  const user = await net.createAccount();
  await user.kit.names.register({ name: "many", maxAmount: "100" });
  await user.kit.rent.addCredit({ user: user.address, amount: "1" });
  const records = Object.fromEntries(Array.from({ length: 64 }, (_, at) => [`key${at}`, "語".repeat(1000)]));
  const kit = (await sponsored({ accountBudget: "0.1", computeLimit: 1500 })).kit.as(user.signer);
  const before = toUnits((await balanceOf(patron.address)) as string);
  const { partial, transactionId } = await refused(kit.names.setRecords({ name: "many", records }), "BUDGET_SPENT");
  expect(transactionId).toBeNull();
  expect(before - toUnits((await balanceOf(patron.address)) as string)).toBe(toUnits(partial.fee));
});

test("an offer waits for a write that is signed but not yet sealed", async () => {
  await bob.kit.rent.addCredit({ user: poor.address, amount: "1" });
  const { kit } = await sponsored({ accountBudget: "0.5" });
  const realFetch = globalThis.fetch;
  let offer;
  const requests = jest.spyOn(globalThis, "fetch").mockImplementation(async (url, init) => {
    if (String(url).includes("/v1/transactions") && init?.method === "POST") {
      offer = realFetch(`${servers[0].url}/sponsor?account=${poor.address}`);
      await new Promise((resolve) => setTimeout(resolve, 600));
    }
    return realFetch(url, init);
  });
  await kit
    .as(poor.signer)
    .profiles.edit({ name: "Poor" })
    .finally(() => requests.mockRestore());
  expect(await (await offer).json()).toMatchObject({ computeLimit: 9999 });
});

test("more writes at once than a budget can hold the largest fees of wait for each other", async () => {
  const user = await net.createAccount({ flow: "0", keys: 4 });
  const kit = (await sponsored()).kit.as(user.signer);
  const receipts = await Promise.all(["a", "b", "c", "d"].map((name) => kit.profiles.edit({ name })));
  expect(new Set(receipts.map(({ id }) => id)).size).toBe(4);
});

test("a write that lost its sequence number to another does not stay booked", async () => {
  await bob.kit.rent.addCredit({ user: poor.address, amount: "1" });
  const { kit } = await sponsored();
  // Two signers for one key, as two processes would have.
  const edit = (name) => kit.as(localSigner(poor)).profiles.edit({ name });
  for (const round of [1, 2, 3]) await Promise.all([edit(`a${round}`), edit(`b${round}`)]);
  const offer = async () => (await fetch(`${servers[0].url}/sponsor?account=${poor.address}`)).json();
  await offer();
  expect(await offer()).toMatchObject({ computeLimit: 9999, limitedByBudget: false });
});

test.each(["its own payer", "the user"])("it alone pays when a wallet offers %s as the payer", async (offer) => {
  const user = await net.createAccount();
  const wallet = preAuthzWallet(user, offer === "the user" ? user : bob);
  const balances = () => Promise.all([patron, bob, user].map(({ address }) => balanceOf(address)));
  const before = await balances();
  await (await sponsored()).kit.as(wallet).profiles.edit({ name: "Wallet" });
  expect((await balances()).map((balance, at) => balance !== before[at])).toEqual([true, false, false]);
});

test("a sponsor that is down is named, and nothing is sent", async () => {
  const { kit } = await sponsored();
  await servers.pop().stop();
  await refused(kit.as(poor.signer).profiles.edit({ name: "x" }), "SERVER_UNAVAILABLE");
});
