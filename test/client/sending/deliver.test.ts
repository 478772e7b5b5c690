import type { Receipt, SendOptions } from "../../../src";
import { patienceFor } from "../../../src/client/sending/deliver";
import { draft, signDraft, submitDraft } from "../../../src/client/sending/drafts";
import type { Devnet, TestAccount } from "../../../src/tools/testing";
import { refused, withDevnet } from "../../support";
import { type FaultProxy, GET_RESULT, type Outcome, POST_TRANSACTION, withProxy } from "../../support/proxy";
import { dollarsOf, dollarTo, fclAuthorization } from "../support";

let net: Devnet;
let proxy: FaultProxy;
let alice: TestAccount, bob: TestAccount;
let signings: number;
withDevnet(async (started) => {
  net = started;
  [alice, bob] = (await net.createAccounts(2, { usd: "100" })) as [TestAccount, TestAccount];
});
withProxy(
  () => net,
  (started) => ([proxy, signings] = [started, 0]),
);

const GATEWAY = { status: 503, text: "<html>Try later</html>" };
const NOT_FOUND = { status: 404, body: { code: 404, message: "Flow resource not found: no known transaction" } };
const refusal = (message: string): Outcome => ({ status: 400, body: { message: `invalid transaction: ${message}` } });
const EXPIRED = refusal("transaction is expired: ref_height=1 final_height=700");

/** Through a wallet that counts how often it is asked. */
function pay(options: SendOptions = {}, retries = 5): Promise<Receipt> {
  const sign = (message: Uint8Array): Promise<Uint8Array> => (signings++, alice.signer.sign(message));
  const signer = fclAuthorization({ ...alice.signer, sign });
  return proxy.kit({ signer, retries }).names.pay({ ...dollarTo(bob), ...options });
}

async function expectPaidOnce(): Promise<void> {
  expect([await dollarsOf(bob), signings]).toEqual(["101", 1]);
}

test("a write outlives every kind of failed post, and its wallet signs once", async () => {
  const failures: Outcome[] = [GATEWAY, "drop", { status: 429 }, { text: "<html>" }, { body: {} }, { status: 404 }];
  for (const failure of failures) proxy.on(POST_TRANSACTION, () => failure, 1);
  await pay();
  await expectPaidOnce();
});

test("a post that hangs is repeated", async () => {
  const kit = proxy.kit({ signer: alice.signer, requestTimeout: 2000, retries: 20 });
  proxy.on(POST_TRANSACTION, () => "hang", 1);
  await kit.names.pay(dollarTo(bob));
  expect(await dollarsOf(bob)).toBe("101");
});

test("a transaction that the node took and lost is posted again", async () => {
  // The reply to a post that went through gives the id. Rolling the chain back then loses the transaction.
  const before = await net.snapshot();
  proxy.on(POST_TRANSACTION, ({ forward }) => forward().then((reply) => net.restore(before).then(() => reply)), 1);
  await pay();
  await expectPaidOnce();
  expect(proxy.count(POST_TRANSACTION)).toBe(2);
});

test("one that stays pending is posted again, though not as soon as an unknown one", () => {
  const { client } = net.kit;
  const waits = [patienceFor(client, "Unknown", false, 0), patienceFor(client, "Unknown", true, 0)];
  expect([...waits, patienceFor(client, "Pending", true, 0)]).toEqual([expect.closeTo(250, -3), 2000, 8000]);
});

test.each([
  ["as a duplicate", null],
  ["as expired", EXPIRED],
  ["for its payer's balance", refusal("transaction payer (01) has insufficient balance to pay transaction fee")],
  ["for its sequence number", refusal("[Error Code: 1007] invalid proposal key")],
])("a post that landed counts, though the next is refused %s", async (_, reply) => {
  proxy.on(POST_TRANSACTION, ({ forward }) => forward().then(() => GATEWAY), 1);
  proxy.on(POST_TRANSACTION, ({ forward }) => reply ?? forward());
  proxy.on(GET_RESULT, ({ forward }) => (proxy.count(POST_TRANSACTION) < 3 ? NOT_FOUND : forward()));
  await pay();
  await expectPaidOnce();
});

test("a refusal from a gateway that passed the post on is not believed", async () => {
  proxy.on(POST_TRANSACTION, ({ forward }) => forward().then(() => ({ status: 403, text: "<html>" })));
  await pay();
  await expectPaidOnce();
});

test("after a post in doubt, refusals end in a timeout with the id and the last of them", async () => {
  proxy.on(POST_TRANSACTION, () => GATEWAY, 1);
  proxy.on(POST_TRANSACTION, () => EXPIRED);
  const { transactionId, message } = await refused(pay({ timeout: 2000 }), "TIMEOUT");
  expect([transactionId?.length, message]).toEqual([64, expect.stringMatching(/last post failed: TRANSACTION_EXP/)]);
});

test("it is expired once 600 blocks have passed with its sequence number unused", async () => {
  proxy.on(POST_TRANSACTION, () => GATEWAY, 1);
  proxy.on(POST_TRANSACTION, () => EXPIRED);
  proxy.on(/^GET \/v1\/blocks\/\w{64}/, () => ({ body: [{ header: { height: "-600" } }] }));
  await refused(pay(), "TRANSACTION_EXPIRED");
});

test("with no retries there is one post", async () => {
  proxy.on(POST_TRANSACTION, () => GATEWAY, 1);
  await refused(pay({ timeout: 300 }, 0), "TIMEOUT");
  expect(proxy.count(POST_TRANSACTION)).toBe(1);
});

test("a draft of two key holders is posted again too", async () => {
  const { client } = proxy.kit();
  const built = await alice.kit.names.pay.build(dollarTo(bob));
  const unsigned = await draft(client, built, { signer: alice.address, keyIndex: 0, payer: bob.address });
  const signed = await signDraft(await signDraft(unsigned, alice.signer), bob.signer);
  proxy.on(POST_TRANSACTION, () => GATEWAY, 2);
  await submitDraft(client, signed);
  expect(await dollarsOf(bob)).toBe("101");
});

test("a draft whose signal has fired already is not said to be submitted", async () => {
  const { client } = proxy.kit();
  const built = await alice.kit.names.pay.build(dollarTo(bob));
  const unsigned = await draft(client, built, { signer: alice.address, keyIndex: 0, payer: alice.address });
  const options = { signal: AbortSignal.abort(), onStatus: jest.fn() };
  const error = await refused(submitDraft(client, await signDraft(unsigned, alice.signer), options), "ABORTED");
  expect([error.transactionId, options.onStatus.mock.calls, proxy.count(POST_TRANSACTION)]).toEqual([null, [], 0]);
});
