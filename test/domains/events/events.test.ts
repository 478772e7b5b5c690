import type { BlockEvent, FindKitError, Receipt } from "../../src";
import type { Devnet, TestAccount } from "../../src/testing";
import { gate } from "../client/support";
import { rawTransaction, refused, withDevnet } from "../support";
import { type FaultProxy, withProxy } from "../support/proxy";

const types = ["FIND.FungibleTokenSent", "FIND.Register", "Profile.Created"] as const;
const GET_EVENTS = /^GET \/v1\/events/;

let net: Devnet;
let proxy: FaultProxy;
let alice: TestAccount;
let from: number;
const receipts: Receipt[] = [];

const pay = (tag: string): Promise<Receipt> => alice.kit.names.pay({ to: net.admin.address, amount: "1", tag });
const register = (name: string): Promise<Receipt> => alice.kit.names.register({ name, maxAmount: "5" });

async function skipTo(offset: number): Promise<void> {
  for (let height = await net.kit.events.head(); height < from + offset - 1; height++) {
    await (await fetch(`${net.adminUrl}/emulator/newBlock`, { method: "POST" })).text();
  }
}

// 601 blocks, with events in the first and last and on both sides of a window's edge.
withDevnet(async (started) => {
  net = started;
  alice = await net.createAccount();
  from = (await net.kit.events.head()) + 1;
  receipts.push(await register("alice"));
  await skipTo(249);
  receipts.push(await pay("before"), await register("second"));
  await skipTo(600);
  receipts.push(await pay("last"));
});
withProxy(
  () => net,
  (started) => (proxy = started),
);

function expectAll(items: BlockEvent[]): void {
  const wanted = receipts.flatMap(({ events, blockId }) =>
    events.filter(({ type }) => types.some((each) => each === type)).map((event) => ({ ...event, blockId })),
  );
  expect(items).toMatchObject(wanted);
  expect(items.map(({ blockHeight }) => blockHeight - from)).toEqual([0, 0, 249, 250, 600]);
}

describe("a range", () => {
  test("of 601 blocks gives each event once, in order across types", async () => {
    const { items, cursor } = await proxy.kit().events.range({ types: [...types, ...types], from, to: from + 600 });
    expectAll(items);
    expect([cursor, proxy.count(GET_EVENTS)]).toEqual([from + 601, 3 * types.length]);
  });

  test("keeps the order within a transaction, whatever the order of the types", async () => {
    const forward = await net.kit.events.range({ types, from, to: from });
    expect(forward.items).toHaveLength(2);
    expect(await net.kit.events.range({ types: [...types].reverse(), from, to: from })).toEqual(forward);
  });

  test("past the head stops at the head, and its cursor finds what comes later", async () => {
    const { items, cursor } = await net.kit.events.range({ types, from: from + 600, to: from + 5000 });
    expect([items.length, cursor]).toEqual([1, from + 601]);
    expect(await net.kit.events.range({ types, from: cursor })).toEqual({ items: [], cursor });
    const { id } = await pay("later");
    expect((await net.kit.events.range({ types, from: cursor })).items).toMatchObject([{ transactionId: id }]);
  });

  test("loses and repeats nothing when the node cuts one type's replies short", async () => {
    proxy.on(/FIND\.Register/, async ({ forward }) => ({ body: ((await forward()).body as unknown[]).slice(0, 170) }));
    expectAll((await proxy.kit().events.range({ types, from })).items);
  });

  test("ends at the last block read when the node lags its own head", async () => {
    const message = `Out of range: start height ${from + 250} is greater than the last sealed block height ${from + 249}`;
    proxy.on(new RegExp(`Register&start_height=${from + 250}&`), () => ({ status: 400, body: { message } }), 1);
    const first = await proxy.kit().events.range({ types, from });
    expect(first.cursor).toBe(from + 250);
    expectAll([...first.items, ...(await proxy.kit().events.range({ types, from: first.cursor })).items]);
  });

  test.each([{ types: [] }, { types: ["toString"] }, { from: -1 }, { from: undefined }, { to: 1.5 }])(
    "refuses %p",
    (options) => refused(net.kit.events.range({ types, from, ...options } as never), "INVALID_ARGUMENT"),
  );
});

test("another account's event of the same name is not taken for ours", async () => {
  const FIND = "access(all) contract FIND { access(all) event Register(); access(all) fun go() { emit Register() } }";
  const contracts = await net.deploy({ to: alice, contracts: { FIND } });
  const { events, otherEvents } = await rawTransaction(alice, "FIND.go()", { contracts });
  expect([events, otherEvents[0]?.type]).toEqual([[], `A.${alice.address.slice(2)}.FIND.Register`]);
});

describe("a subscription", () => {
  test("catches up, waits out an outage, and misses and repeats nothing", async () => {
    const controller = new AbortController();
    const outage = gate();
    const errors: FindKitError[] = [];
    const onError = (error: FindKitError): void => (errors.push(error), outage.open());
    const options = { types, from: from + 600, interval: 5, signal: controller.signal, onError };
    const events = proxy.kit({ retries: 0 }).events.subscribe(options);
    expect((await events.next()).value?.data).toMatchObject({ tag: "last" });

    // The first type is read and the second is not, so the outage falls inside a window.
    proxy.on(/FIND\.Register/, () => "drop");
    const next = events.next();
    await pay("during");
    await outage.opened;
    proxy.heal();
    await register("after");
    expect((await next).value?.data).toMatchObject({ tag: "during" });
    expect((await events.next()).value?.data).toMatchObject({ name: "after" });
    expect(errors[0]?.code).toBe("NODE_UNAVAILABLE");

    const last = events.next();
    controller.abort();
    expect((await last).done).toBe(true);
  });

  test("starts after the head as it was when called, not when first read", async () => {
    const asked = gate();
    proxy.on(/height=sealed/, ({ forward }) => forward().finally(asked.open), 1);
    const events = proxy.kit().events.subscribe({ types, interval: 5 });
    await asked.opened;
    await pay("new");
    expect((await events.next()).value?.data).toMatchObject({ tag: "new" });
    await events.return();
  });

  test("throws a refusal that waiting cannot cure", async () => {
    proxy.on(GET_EVENTS, () => ({ status: 403, body: { message: "no" } }));
    await refused(proxy.kit().events.subscribe({ types, from }).next(), "NODE_REFUSED");
  });
});
