import { createFindKit, generateKey, localSigner } from "../../src";
import { startServer } from "../../src/server";
import { rawScript, rawTransaction, refused, withDevnet } from "../support";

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
  const { kit, post } = await sponsored();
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
  const fee = Number(
    await rawScript(net.kit, "return FlowFees.computeFees(inclusionEffort: 1.0, executionEffort: 0.00001)"),
  );
  const voucher = await captureVoucher((await sponsored()).kit);
  await bob.kit.rent.addCredit({ user: bob.address, amount: "1" });
  const { kit, post } = await sponsored({ accountBudget: (fee * 3.5).toFixed(8), totalBudget: (fee * 4.5).toFixed(8) });

  const replies = await Promise.all(Array.from({ length: 8 }, () => post("/sponsor/sign", voucher)));
  expect(replies.map(({ status }) => status).sort()).toEqual([200, 200, 200, 429, 429, 429, 429, 429]);
  await kit.as(bob.signer).profiles.edit({ name: "Bob" });
  await refused(kit.as(bob.signer).profiles.edit({ name: "Bob" }), "BUDGET_SPENT");
  await refused(kit.sponsor.createAccount(generateKey()), "BUDGET_SPENT");
});

test("a sponsor that is down is named, and nothing is sent", async () => {
  const { kit } = await sponsored();
  await servers.pop().stop();
  await refused(kit.as(poor.signer).profiles.edit({ name: "x" }), "SERVER_UNAVAILABLE");
});
