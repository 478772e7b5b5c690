import { generateKey, localSigner, type Receipt, type SendOptions, type StatusUpdate, toUnits } from "../../../src";
import type { Devnet, TestAccount } from "../../../src/tools/testing";
import { refused, withDevnet } from "../../support";
import { type FaultProxy, GET_RESULT, POST_TRANSACTION, withProxy } from "../../support/proxy";
import { addKeys, dollarsOf, dollarTo, gate, NOTHING } from "../support";

let net: Devnet;
let proxy: FaultProxy;
let alice: TestAccount, bob: TestAccount, carol: TestAccount;
withDevnet(
  async (started) => {
    net = started;
    [alice, bob, carol] = (await net.createAccounts(3, { usd: "100" })) as [TestAccount, TestAccount, TestAccount];
  },
  { flags: ["--transaction-expiry=10"] },
);
withProxy(
  () => net,
  (started) => (proxy = started),
);
afterEach(() => jest.restoreAllMocks());

function pay(options: SendOptions & { amount?: string } = {}): Promise<Receipt> {
  return proxy.kit({ signer: alice.signer }).names.pay({ ...dollarTo(bob), ...options });
}

/** The node takes each transaction, but its reply is lost. Gives the ids that the node gave them. */
function loseReplies(): string[] {
  const ids: string[] = [];
  proxy.on(POST_TRANSACTION, async ({ forward }) => {
    ids.push(((await forward()).body as { id: string }).id);
    return "drop" as const;
  });
  return ids;
}

async function expectPaidOnce(): Promise<void> {
  expect([await dollarsOf(bob), proxy.count(POST_TRANSACTION)]).toEqual(["101", 1]);
}

describe("receipts and status", () => {
  test("a built write is sent later, and the payer bears exactly the receipt's fee", async () => {
    const flowOf = async ({ address }: TestAccount): Promise<bigint> =>
      toUnits(await net.kit.tokens.balance({ user: address, token: "FLOW" }));
    const built = await proxy.kit().names.pay.build(dollarTo(bob));
    expect(proxy.count()).toBe(0);
    const before = await flowOf(carol);
    const receipt = await proxy
      .kit({ signer: alice.signer, payer: carol.signer })
      .send(JSON.parse(JSON.stringify(built)));
    expect(before - (await flowOf(carol))).toBe(toUnits(receipt.fee));
    expect(Math.min(receipt.computation, Number(receipt.fee))).toBeGreaterThan(0);
    expect(await net.kit.wait(receipt.id)).toEqual(receipt);
    await expectPaidOnce();
  });

  test("each status is reported once, in order", async () => {
    for (const status of ["Unknown", "Pending", "Pending", "Finalized", "Executed"]) {
      proxy.on(GET_RESULT, () => ({ body: { status } }), 1);
    }
    const updates: StatusUpdate[] = [];
    const { id } = await pay({ onStatus: (update) => updates.push(update) });
    expect(updates).toEqual([
      { status: "signing", transactionId: null },
      ...["submitted", "pending", "finalized", "executed", "sealed"].map((status) => ({ status, transactionId: id })),
    ]);
  });

  test("a callback that throws or rejects does not fail the write", async () => {
    const logged = jest.spyOn(console, "error").mockImplementation();
    await pay({
      onStatus: ({ status }) => {
        if (status === "signing") throw new Error("thrown");
        return Promise.reject(new Error("rejected"));
      },
    });
    expect(logged).toHaveBeenCalledTimes(3);
    await expectPaidOnce();
  });

  test("unreadable events do not pass for a failed transaction", async () => {
    const events = [{ type: "A.01.Other.Event", payload: btoa("{") }];
    proxy.on(GET_RESULT, () => ({ body: { status: "Sealed", events } }), 1);
    const error = await refused(pay(), "UNEXPECTED_RESPONSE");
    expect(error.message).toContain("do not send it again");
    expect((await net.kit.wait(error.transactionId as string)).events).toHaveLength(1);
  });

  test("bad input is refused before any request", async () => {
    await refused(pay({ amount: "1,500" }), "AMOUNT_INVALID");
    await refused(pay({ timeout: -1 }), "INVALID_ARGUMENT");
    await refused(pay({ payer: carol as never }), "INVALID_ARGUMENT");
    await refused(proxy.kit().send(NOTHING), "SIGNER_REQUIRED");
    await refused(proxy.kit().send(Promise.resolve(NOTHING) as never), "INVALID_ARGUMENT");
    await refused(proxy.kit().wait("0x12"), "INVALID_ARGUMENT");
    expect(proxy.count()).toBe(0);
  });
});

describe("expiry", () => {
  test("a transaction that is signed too slowly expires, and is safe to send again", async () => {
    const sign = async (message: Uint8Array): Promise<Uint8Array> => {
      for (let block = 0; block < 12; block++) await fetch(`${net.adminUrl}/emulator/newBlock`, { method: "POST" });
      return alice.signer.sign(message);
    };
    const slow = net.kit.as({ address: alice.address, sign });
    expect((await refused(slow.names.pay(dollarTo(bob)), "TRANSACTION_EXPIRED")).message).toContain(
      "safe to send again",
    );
    await pay();
    await expectPaidOnce();
  });

  test("the status Expired is an error, not a seal", async () => {
    proxy.on(POST_TRANSACTION, () => "drop");
    proxy.on(GET_RESULT, () => ({ body: { status: "Expired", error_message: "" } }));
    expect((await refused(pay(), "TRANSACTION_EXPIRED")).transactionId).toMatch(/^[0-9a-f]{64}$/);
    expect(proxy.count(POST_TRANSACTION)).toBe(1);
  });
});

describe("an unknown outcome", () => {
  test("pending for ever gives a timeout whose id recovers the receipt", async () => {
    proxy.on(GET_RESULT, () => ({ body: { status: "Pending" } }));
    const { transactionId } = await refused(pay({ timeout: 200 }), "TIMEOUT");
    expect((await net.kit.wait(transactionId as string)).events[0]?.type).toBe("FIND.FungibleTokenSent");
    await expectPaidOnce();
  });

  test("a connection that drops for good after the submit gives a timeout with the node's id", async () => {
    const ids = loseReplies();
    proxy.on(GET_RESULT, () => "drop");
    const { transactionId } = await refused(pay({ timeout: 200 }), "TIMEOUT");
    expect(ids).toEqual([transactionId]);
    proxy.heal();
    expect((await proxy.kit().wait(transactionId as string)).id).toBe(transactionId);
    await expectPaidOnce();
  });

  test.each([{ status: 502 }, { text: "<html>" }, { body: {} }])(
    "the reply %j is not met with a second post",
    async (reply) => {
      proxy.on(POST_TRANSACTION, ({ forward }) => forward().then(() => reply));
      proxy.on(GET_RESULT, () => reply, 1);
      await pay();
      await expectPaidOnce();
    },
  );

  test("a post that was rate-limited is repeated", async () => {
    proxy.on(POST_TRANSACTION, () => ({ status: 429 }), 2);
    await pay();
    expect([await dollarsOf(bob), proxy.count(POST_TRANSACTION)]).toEqual(["101", 3]);
  });

  test("the id is the node's with a separate payer and cosigners", async () => {
    const ids = loseReplies();
    const kit = proxy.kit({ signer: carol.signer, sealTimeout: 10_000 });
    const built = { ...NOTHING, cadence: "transaction { prepare(a: &Account, b: &Account, c: &Account) {} }" };
    const cosigners = [bob.signer, alice.signer];
    const receipts = [
      await kit.send(NOTHING, { payer: alice.signer }),
      await kit.send(built, { cosigners }),
      await kit.send(built, { cosigners, payer: alice.signer }),
      await kit.send(built, { cosigners, payer: net.admin.signer }),
    ];
    expect(receipts.map(({ id }) => id)).toEqual(ids);
  });

  test("two keys of half weight sign together, whoever pays, and the id is the node's", async () => {
    const keys = [generateKey(), generateKey()];
    await addKeys(
      alice,
      keys.map(({ publicKey }) => ({ publicKey, weight: 500 })),
    );
    const [first, second] = keys.map(({ privateKey }) => localSigner({ address: alice.address, privateKey }));
    await refused(proxy.kit({ signer: second }).send(NOTHING), "SIGNATURE_INVALID");
    const ids = loseReplies();
    const kit = proxy.kit({ signer: second, sealTimeout: 10_000 });
    const cosigners = [first as TestAccount["signer"]];
    const receipts = [
      await kit.send(NOTHING, { cosigners }),
      await kit.send(NOTHING, { cosigners, payer: bob.signer }),
    ];
    expect(receipts.map(({ id }) => id)).toEqual(ids);
  });
});

describe("abort", () => {
  test("before the call, nothing is asked", async () => {
    const error = await refused(pay({ signal: AbortSignal.abort("why") }), "ABORTED");
    expect([error.transactionId, error.cause, proxy.count()]).toEqual([null, "why", 0]);
  });

  test("while a look-up hangs, the call ends", async () => {
    const controller = new AbortController();
    proxy.on(/\/keys/, () => (controller.abort(), "hang"), 1);
    const kit = proxy.kit({ signer: localSigner(alice), retries: 0 });
    expect((await refused(kit.send(NOTHING, { signal: controller.signal }), "ABORTED")).transactionId).toBeNull();
  });

  test("while the signer takes its time, the call ends and a late signature is not sent", async () => {
    const controller = new AbortController();
    const answer = gate();
    const sign = async (message: Uint8Array): Promise<Uint8Array> => {
      controller.abort();
      await answer.opened;
      return alice.signer.sign(message);
    };
    const slow = proxy.kit({ signer: { address: alice.address, sign } });
    const error = await refused(slow.names.pay({ ...dollarTo(bob), signal: controller.signal }), "ABORTED");
    expect(error.transactionId).toBeNull();
    answer.open();
    await pay();
    await expectPaidOnce();
  });

  test("after sending, the error carries the id and the payment stands", async () => {
    const controller = new AbortController();
    proxy.on(POST_TRANSACTION, ({ forward }) => forward().then(() => (controller.abort(), "hang" as const)));
    const { transactionId } = await refused(pay({ signal: controller.signal }), "ABORTED");
    await net.kit.wait(transactionId as string);
    await expectPaidOnce();
  });
});
