import { localSigner } from "../../../src";
import type { Devnet, TestAccount } from "../../../src/tools/testing";
import { fillStorage, FLOW_VAULT, rawScript, rawTransaction, refused, withDevnet } from "../../support";
import { type FaultProxy, POST_TRANSACTION, withProxy } from "../../support/proxy";
import { NOTHING } from "../support";

let net: Devnet;
let proxy: FaultProxy;
let alice: TestAccount, bob: TestAccount;
withDevnet(async (started) => {
  net = started;
  [alice, bob] = (await net.createAccounts(2)) as [TestAccount, TestAccount];
});
withProxy(
  () => net,
  (started) => (proxy = started),
);

/** Cadence for a string of 2^n bytes. */
const text = (n: number): string => `let text = "${"x".repeat(2 ** n)}"`;

function sendFlow(from: TestAccount, to: TestAccount, amount: string, payer = from): Promise<unknown> {
  const receiver = `getAccount(${to.address}).capabilities.borrow<&{FungibleToken.Receiver}>(/public/flowTokenReceiver)!`;
  const body = `let vault = ${FLOW_VAULT}; ${receiver}.deposit(from: <-vault.withdraw(amount: ${amount}))`;
  return rawTransaction(from, body, { payer: payer.signer });
}

test.each(["another account", "the account itself"])(
  "STORAGE_FULL names the account and a top-up that suffices, when %s pays the fee",
  async (who) => {
    await fillStorage(alice, bob);
    // Not enough for the bytes.
    if (who === "the account itself") await sendFlow(bob, alice, "0.001");
    const payer = (who === "the account itself" ? alice : bob).signer;
    const save = (): Promise<unknown> =>
      rawTransaction(alice, `${text(18)}; signer.storage.save(text, to: /storage/more)`, { payer });
    const { message } = await refused(save(), "STORAGE_FULL");
    expect(message).toContain(alice.address);
    await sendFlow(bob, alice, /Send it ([\d.]+) FLOW/.exec(message)?.[1] ?? "");
    await save();
  },
);

test("COMPUTE_LIMIT, in a transaction and in a script", async () => {
  expect((await refused(rawTransaction(alice, "while true {}"), "COMPUTE_LIMIT")).transactionId).not.toBeNull();
  await refused(rawScript(net.kit, 'var s = "x"; while true { s = s.concat(s) }; return 1'), "COMPUTE_LIMIT");
});

test("EVENT_LIMIT", async () => {
  const Loud = `access(all) contract Loud {
    access(all) event Said(text: String)
    access(all) fun say(_ text: String) { emit Said(text: text) }
  }`;
  const contracts = await net.deploy({ to: alice, contracts: { Loud } });
  await refused(
    rawTransaction(alice, `${text(17)}; Loud.say(text); Loud.say(text); Loud.say(text)`, { contracts }),
    "EVENT_LIMIT",
  );
});

test("FEE_UNPAID", async () => {
  await sendFlow(alice, bob, "vault.balance - 0.001", bob);
  // This failure's own fee takes the account below the minimum balance.
  await refused(alice.kit.send(NOTHING, { computeLimit: 100 }), "STORAGE_FULL");
  const { message, transactionId } = await refused(alice.kit.send(NOTHING, { computeLimit: 100 }), "FEE_UNPAID");
  expect(transactionId).not.toBeNull();
  await sendFlow(bob, alice, /Send it ([\d.]+) FLOW/.exec(message)?.[1] ?? "");
  await alice.kit.send(NOTHING, { computeLimit: 9999 });
});

test("SIGNATURE_INVALID, for a signer and for a payer", async () => {
  const impostor = { address: alice.address, sign: bob.signer.sign };
  await refused(net.kit.as(impostor).send(NOTHING), "SIGNATURE_INVALID");
  await refused(net.kit.as(impostor).send(NOTHING, { payer: bob.signer }), "SIGNATURE_INVALID");
  await refused(bob.kit.send(NOTHING, { payer: impostor }), "SIGNATURE_INVALID");
});

test("ACCOUNT_NOT_FOUND, for an address of another network and for one not yet made", async () => {
  const before = await net.snapshot();
  const unmade = await net.createAccount();
  await net.restore(before);
  for (const address of ["0x097bafa4e0b48eef", unmade.address]) {
    const kit = net.kit.as(localSigner({ ...alice, address }));
    expect((await refused(kit.send(NOTHING), "ACCOUNT_NOT_FOUND")).message).toContain(address);
  }
});

test("a contract's code becomes the error's, and its time a date", async () => {
  const error = await refused(rawScript(net.kit, 'panic("NAME_TAKEN: it is taken until @86400")'), "NAME_TAKEN");
  expect(error.message).toBe("NAME_TAKEN: it is taken until 1970-01-02T00:00:00Z");
});

test.each([
  'panic("[Error Code: 1007] transaction is expired")',
  "let none: Int? = nil; none! // [Error Code: 1007] error: panic: NAME_TAKEN: transaction is expired",
])("text in %j does not pass for a code", (body) => refused(rawTransaction(alice, body), "EXECUTION_FAILED"));

test.each([
  ["transaction payer (01) has insufficient balance to pay transaction fee.", "FEE_UNPAID"],
  ["transaction rate limited for payer (01)", "RATE_LIMITED"],
  ["invalid address: 01", "NODE_REFUSED"],
] as const)("an access node's own refusal %j is %s", async (message, code) => {
  proxy.on(POST_TRANSACTION, () => ({ status: 400, body: { message } }));
  expect((await refused(proxy.kit({ signer: alice.signer }).send(NOTHING), code)).transactionId).toBeNull();
});

test.each(["rate limited for payer", "transaction is expired", "insufficient balance to pay transaction fee"])(
  "a run that quotes %j is not taken for the node's own refusal",
  async (words) => {
    const body = `signer.storage.save(1, to: StoragePath(identifier: "${words}")!)`;
    const error = await refused(rawTransaction(alice, `${body}; ${body}`), "EXECUTION_FAILED");
    expect(error.message).toContain(words);
  },
);
