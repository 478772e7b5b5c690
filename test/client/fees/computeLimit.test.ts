import { fromUnits, resolveImports, toUnits } from "../../../src";
import { fundsOf } from "../../../src/client/fees/funds";
import { gaugeOf } from "../../../src/client/fees/gauge";
import { latestBlock } from "../../../src/client/node/blocks";
import { draft } from "../../../src/client/sending/drafts";
import type { Devnet, TestAccount } from "../../../src/tools/testing";
import { FLOW_VAULT, rawScript, rawTransaction, refused, withDevnet } from "../../support";
import { POST_SCRIPT, startProxy } from "../../support/proxy";
import { NOTHING, preAuthzWallet } from "../support";

let net: Devnet;
let rich: TestAccount;
let crowd: string[];
withDevnet(async (started) => {
  net = started;
  rich = await net.createAccount();
  crowd = (await net.createAccounts(25, { flow: "0", usd: null })).map(({ address }) => address);
});

const holding = (flow: string, keys = 1) => net.createAccount({ flow, usd: null, keys });
const flowOf = ({ address }: TestAccount) => net.kit.tokens.balance({ user: address, token: "FLOW" });

async function limitOf({ id }: { id: string }): Promise<number> {
  const response = await fetch(`${net.accessNode}/v1/transactions/${id}`);
  return Number(((await response.json()) as { gas_limit: string }).gas_limit);
}

function followAdvice(account: TestAccount, { message }: Error) {
  expect(message).toContain(account.address);
  return rich.kit.names.pay({ to: account.address, token: "FLOW", amount: /Send it ([\d.]+) FLOW/.exec(message)[1] });
}

function setSurge(factor: string) {
  const admin = "signer.storage.borrow<&FlowFees.Administrator>(from: /storage/flowFeesAdmin)!";
  return rawTransaction(net.service, `${admin}.setFeeSurgeFactor(${factor})`);
}

test("the gauge measures a transaction whose prepare does not start a line", async () => {
  const gauge = await gaugeOf(net.kit.client, [rich.address], {});
  const cadence = "transaction { prepare(signer: &Account) { for step in InclusiveRange(1, 50) { signer.balance } } }";
  const built = { name: "loop", cadence, args: [] };
  expect([await gauge(built, 100), await gauge(built, 9999)]).toEqual([false, true]);
});

describe("an account with 0.05 FLOW beyond the price", () => {
  test("registers a name", async () => {
    const { amount } = await net.kit.names.quote({ name: "modest", token: "FLOW" });
    const user = await holding(fromUnits(toUnits(amount) + toUnits("0.05")));
    await user.kit.names.register({ name: "modest", token: "FLOW", maxAmount: amount });
    expect(await net.kit.names.resolve("modest")).toBe(user.address);
  });

  test("buys, with a maximum above all that it has", async () => {
    const asset = await net.mintNft({ to: rich.address });
    const { orderId } = await rich.kit.market.list({ asset, price: "10", token: "FLOW" });
    const receipt = await (await holding("10.05")).kit.market.buy({ orderId, maxAmount: "100" });
    expect(await limitOf(receipt)).toBeLessThan(1250);
  });

  test("follows and posts, also through a wallet that names it as the payer", async () => {
    const user = await holding("0.05");
    await user.kit.profiles.follow({ users: [rich.address] });
    const { thoughtId } = await net.kit.as(preAuthzWallet(user, user)).thoughts.publish({ body: "Hello" });
    expect(await net.kit.thoughts.get({ id: thoughtId })).toMatchObject({ body: "Hello" });
  });

  test("sends writes that were started together, each within what the others left", async () => {
    const user = await holding("3.05", 3);
    const pay = () => user.kit.names.pay({ to: rich.address, token: "FLOW", amount: "1" });
    const limits = await Promise.all([pay(), pay(), pay()].map(async (receipt) => limitOf(await receipt)));
    expect(limits.sort((a, b) => b - a)).toEqual([9999, 9999, expect.any(Number)]);
    expect(limits[2]).toBeLessThan(1250);
  });

  test("drafts a transaction with a limit that it can cover", async () => {
    const { address } = await holding("0.05");
    const parties = { signer: address, keyIndex: 0, payer: address };
    expect((await draft(net.kit.client, NOTHING, parties)).computeLimit).toBe(1247);
    expect((await draft(net.kit.client, NOTHING, { ...parties, computeLimit: 70 })).computeLimit).toBe(70);
  });
});

test("a payer with plenty asks for Flow's limit, whoever chose it", async () => {
  const user = await holding("0");
  await rich.kit.rent.addCredit({ user: user.address, amount: "1" });
  expect(await limitOf(await user.kit.profiles.follow({ users: crowd, payer: rich.signer }))).toBe(9999);
  expect(await limitOf(await net.kit.as(preAuthzWallet(user, rich)).send(NOTHING))).toBe(9999);
  expect(await flowOf(user)).toBe("0.001");
});

test("a chosen payer pays in place of the wallet's, and a wallet that only pays does not propose", async () => {
  const [user, walletPayer] = await net.createAccounts(2);
  await net.kit.as(preAuthzWallet(user, walletPayer)).send(NOTHING, { payer: rich.signer });
  expect(await Promise.all([user, walletPayer].map(flowOf))).toEqual(["1000.001", "1000.001"]);

  const { id } = await rich.kit.send(NOTHING, { payer: preAuthzWallet(user, walletPayer) });
  expect(await (await fetch(`${net.accessNode}/v1/transactions/${id}`)).json()).toMatchObject({
    payer: walletPayer.address.slice(2),
    proposal_key: { address: rich.address.slice(2) },
  });
});

test("computeLimit overrides", async () => {
  expect(await limitOf(await rich.kit.send(NOTHING, { computeLimit: 50 }))).toBe(50);
  await refused(rich.kit.profiles.follow({ users: crowd, computeLimit: 300 }), "COMPUTE_LIMIT");
  for (const computeLimit of [0, 10_000, 1.5, "50" as never]) {
    await refused(rich.kit.send(NOTHING, { computeLimit }), "INVALID_ARGUMENT");
  }
});

test("the limit follows a surge, and fees are reckoned as Flow does", async () => {
  await setSurge("3.33333333");
  const user = await holding("0.4");
  expect(await limitOf(await user.kit.profiles.follow({ users: [rich.address] }))).toBeLessThan(3000);
  const flows = await rawScript(
    net.kit,
    "return FlowFees.computeFees(inclusionEffort: 1.0, executionEffort: 0.00001237)",
  );
  expect((await fundsOf(net.kit.client, user.address)).feeOf(1237)).toBe(toUnits(flows as string));
});

describe("the top-up that an error advises is enough", () => {
  test("when no fee can be paid, and nothing is sent", async () => {
    const user = await holding("0.002");
    const error = await refused(user.kit.profiles.follow({ users: crowd }), "FEE_UNPAID");
    expect([error.transactionId, await flowOf(user)]).toEqual([null, "0.003"]);
    await followAdvice(user, error);
    await user.kit.profiles.follow({ users: crowd });
  });

  test("when a write needs more than the payer can cover, and nothing is sent", async () => {
    const user = await holding("0.02");
    const error = await refused(user.kit.profiles.follow({ users: crowd }), "FEE_UNPAID");
    expect([error.transactionId, await flowOf(user)]).toEqual([null, "0.021"]);
    await followAdvice(user, error);
    await user.kit.profiles.follow({ users: crowd });
  });

  test("when a write that no script can measure runs out of a lowered limit", async () => {
    const user = await holding("0.01");
    const create = () => rawTransaction(user, "Account(payer: signer); Account(payer: signer)");
    const error = await refused(create(), "FEE_UNPAID");
    expect(error.transactionId).not.toBeNull();
    await followAdvice(user, error);
    await create();
  });

  test("when the payer cannot hold the fee of the limit that it gave", async () => {
    const user = await holding("0.1");
    const follow = () => user.kit.profiles.follow({ users: [rich.address], computeLimit: 9999 });
    await followAdvice(user, await refused(follow(), "STORAGE_FULL"));
    await follow();
  });

  test("when the price takes all that it has", async () => {
    const user = await holding("5");
    const pay = () => user.kit.names.pay({ to: rich.address, token: "FLOW", amount: "5" });
    await followAdvice(user, await refused(pay(), "FEE_UNPAID"));
    await pay();
  });
});

test("an account that can pay neither the price nor a fee hears of the price", async () => {
  const pay = (await holding("0")).kit.names.pay({ to: rich.address, token: "FLOW", amount: "5" });
  expect((await refused(pay, "INSUFFICIENT_FUNDS")).transactionId).toBeNull();
});

test("a write that is refused only in its rehearsal leaves room for what it states", async () => {
  const { height } = await latestBlock(net.kit.client, "sealed");
  const cadence = resolveImports(
    `import "FungibleToken"
    import "FlowToken"
    transaction(amount: UFix64) { prepare(signer: auth(BorrowValue) &Account) {
      assert(getCurrentBlock().height > ${height + 1}, message: "COMMITMENT_TOO_NEW: wait a block")
      destroy ${FLOW_VAULT}.withdraw(amount: amount)
    } }`,
    net.kit.client.contracts,
  );
  const user = await holding("10.05");
  const receipt = await user.kit.send({ name: "late", cadence, args: [{ type: "UFix64", value: "10.0" }] });
  expect(await limitOf(receipt)).toBeLessThan(1250);
});

test("a long list is sent through a wallet that names its account late", async () => {
  const kit = net.kit.as(preAuthzWallet(rich, rich));
  await kit.profiles.follow({ users: crowd, computeLimit: 2200 });
  expect((await net.kit.profiles.counts(rich.address)).following).toBe(25);
});

test("a list is measured on a node that answers an overrun with a bare 500", async () => {
  const proxy = await startProxy(net);
  proxy.on(POST_SCRIPT, async ({ forward }) => {
    const reply = await forward();
    const overran = JSON.stringify(reply.body).includes("[Error Code: 1110]");
    return overran ? { status: 500, body: { code: 500, message: "internal server error" } } : reply;
  });
  try {
    const follow = () => proxy.kit({ signer: rich.signer }).profiles.follow({ users: crowd, computeLimit: 1000 });
    expect((await refused(follow(), "COMPUTE_LIMIT")).fits).toBeGreaterThan(5);
    proxy.heal();
    proxy.on(POST_SCRIPT, () => ({ status: 500, body: { message: "internal server error" } }));
    await refused(follow(), "NODE_UNAVAILABLE");
  } finally {
    await proxy.stop();
  }
});

test("a transaction that a script cannot rehearse is sent with what its payer has", async () => {
  const { otherEvents } = await rawTransaction(await holding("0.05"), "Account(payer: signer)");
  expect(otherEvents.map(({ type }) => type)).toContain("flow.AccountCreated");
});
