import { localSigner, type Receipt } from "../../../src";
import { type Devnet, startDevnet, type TestAccount } from "../../../src/tools/testing";
import { rawTransaction, refused } from "../../support";
import { POST_TRANSACTION, startProxy } from "../../support/proxy";
import { addKeys, dollarsOf, dollarTo, gate, NOTHING, proposalKeyOf } from "../support";

// Blocks keep coming here, so each test has accounts of its own instead of a restore.
let net: Devnet;
beforeAll(async () => void (net = await startDevnet({ blockTime: 1000 })), 900_000);
afterAll(() => net?.stop());

const twoAccounts = async (keys = 1): Promise<[TestAccount, TestAccount]> =>
  (await net.createAccounts(2, { usd: "100", keys })) as [TestAccount, TestAccount];

async function keysUsed(writes: Promise<Receipt>[]): Promise<number[]> {
  return Promise.all(writes.map(async (write) => proposalKeyOf(net.kit, await write)));
}

test("of ten writes at once from one key, nine apply once and the one that panics gives a typed error", async () => {
  const [alice, bob] = await twoAccounts();
  const sealed: number[] = [];
  const writes = Array.from({ length: 10 }, async (_, at) => {
    const write = alice.kit.names.pay({ to: bob.address, amount: at === 2 ? "5000" : "1" });
    await (at === 2 ? refused(write, "INSUFFICIENT_FUNDS") : write);
    sealed.push(at);
  });
  await Promise.all(writes);
  expect(sealed).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9]);
  expect([await dollarsOf(alice), await dollarsOf(bob)]).toEqual(["91", "109"]);
});

test("writes spread over the account's keys, and none needs a second try", async () => {
  const [alice, bob] = await twoAccounts(3);
  let signings = 0;
  const onStatus = ({ status }: { status: string }): void => void (signings += Number(status === "signing"));
  const keys = await keysUsed(Array.from({ length: 6 }, () => alice.kit.names.pay({ ...dollarTo(bob), onStatus })));
  expect(keys.slice(0, 3)).toEqual([0, 1, 2]);
  expect([signings, await dollarsOf(bob)]).toEqual([6, "106"]);
});

test("keys of no weight propose, and a revoked key is passed over", async () => {
  const alice = await net.createAccount();
  const { publicKey } = alice.signer;
  await addKeys(
    alice,
    [0, 0, 0].map((weight) => ({ publicKey, weight })),
  );
  await rawTransaction(alice, "signer.keys.revoke(keyIndex: 2)", { auth: "Keys" });
  expect(await keysUsed([1, 2, 3].map(() => alice.kit.send(NOTHING)))).toEqual([0, 1, 3]);
  await refused(net.kit.as(localSigner({ ...alice, keyIndex: 2 })).send(NOTHING), "KEY_INVALID");
});

test("two signers that race with one key and equal payments each pay once", async () => {
  const [alice, bob] = await twoAccounts();
  const proxy = await startProxy(net);
  try {
    // Both get one reference block, and neither arrives until both have signed with one sequence number.
    const block = await (await fetch(`${net.accessNode}/v1/blocks?height=final`)).json();
    const bothSigned = gate();
    proxy.on(/height=final/, () => ({ body: block }));
    proxy.on(POST_TRANSACTION, async ({ forward }) => {
      if (proxy.count(POST_TRANSACTION) === 2) bothSigned.open();
      await bothSigned.opened;
      return forward();
    });
    await Promise.all([1, 2].map(() => proxy.kit({ signer: localSigner(alice) }).names.pay(dollarTo(bob))));
    expect([await dollarsOf(bob), proxy.count(POST_TRANSACTION)]).toEqual(["102", 3]);
  } finally {
    await proxy.stop();
  }
});

test("a write aborted in the queue is never sent, and those behind it go on", async () => {
  const [alice, bob] = await twoAccounts();
  const controller = new AbortController();
  const first = alice.kit.names.pay({ ...dollarTo(bob), onStatus: () => controller.abort() });
  const second = alice.kit.names.pay({ to: bob.address, amount: "50", signal: controller.signal });
  const third = alice.kit.names.pay(dollarTo(bob));
  expect((await refused(second, "ABORTED")).transactionId).toBeNull();
  await Promise.all([first, third]);
  expect(await dollarsOf(bob)).toBe("102");
});

test("writes that the emulator turns away in the middle of a block are sent again, and none is lost", async () => {
  const [alice, bob] = await twoAccounts(20);
  await Promise.all(Array.from({ length: 60 }, () => alice.kit.names.pay({ ...dollarTo(bob), timeout: 60_000 })));
  expect(await dollarsOf(bob)).toBe("160");
});
