import type { BlockEvent, FindKitError, Receipt } from "../../../src";
import type { Devnet, TestAccount } from "../../../src/tools/testing";
import { gate } from "../../client/support";
import { rawTransaction, refused, withDevnet } from "../../support";
import { nodeFrom, slowTwinAt, withoutBlocks } from "../../support/nodes";
import { type FaultProxy, GET_EVENTS, startProxy, withProxy } from "../../support/proxy";

const types = ["FIND.FungibleTokenSent", "FIND.Register", "Profile.Created"] as const;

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

  test("asks again for the blocks that replies leave out, which differ by type", async () => {
    proxy.on(
      /TokenSent/,
      withoutBlocks((height) => height === from + 249),
      3,
    );
    proxy.on(
      /Register/,
      withoutBlocks((height) => height === from || height === from + 250),
      2,
    );
    proxy.on(
      /Created/,
      withoutBlocks((height) => height % 100 === 0),
      4,
    );
    expectAll((await proxy.kit().events.range({ types, from })).items);
  });

  test("takes a block once, though replies repeat it, shuffle it or go beyond the range", async () => {
    proxy.on(GET_EVENTS, async ({ url, forward }) => {
      const asked = (await forward()).body as unknown[];
      url.searchParams.set("start_height", `${from}`);
      url.searchParams.set("end_height", `${from}`);
      return { body: [...asked, ...asked, ...((await forward()).body as unknown[])].reverse() };
    });
    expectAll((await proxy.kit().events.range({ types, from })).items);
  });

  test("fails at a block that the node never gives", async () => {
    proxy.on(
      /Register/,
      withoutBlocks((height) => height === from + 250),
    );
    const range = proxy.kit({ requestTimeout: 500 }).events.range({ types, from });
    expect((await refused(range, "NODE_BEHIND")).message).toContain(`block ${from + 250}`);
  });

  test("fails, and is not just empty, on a node with no events at all", async () => {
    proxy.on(GET_EVENTS, () => ({ body: [] }));
    await refused(proxy.kit({ requestTimeout: 500 }).events.range({ types, from }), "NODE_BEHIND");
  });

  test.each([{ types: [] }, { types: ["toString"] }, { from: -1 }, { from: undefined }, { to: 1.5 }])(
    "refuses %p",
    (options) => refused(net.kit.events.range({ types, from, ...options } as never), "INVALID_ARGUMENT"),
  );
});

describe.each(["spork", "root", "omits", "pruned"] as const)("a node whose history starts late (%s)", (habit) => {
  test.each([100, 400])("names its lowest height, %i blocks on, and still gives what it has", async (offset) => {
    proxy.on(/^/, nodeFrom(from + offset, habit));
    const { events } = proxy.kit();
    const { message } = await refused(events.range({ types, from }), "HISTORY_UNAVAILABLE");
    expect(message).toContain(`only from block ${from + offset},`);
    await refused(events.range({ types, from, to: from }), "HISTORY_UNAVAILABLE");
    await refused(events.subscribe({ types, from }).next(), "HISTORY_UNAVAILABLE");
    expect((await events.range({ types, from: from + offset })).items.at(-1)?.blockHeight).toBe(from + 600);
  });
});

test.each([3, 40])("a node %i blocks behind its twin is not taken for one that lost its history", async (lag) => {
  proxy.on(GET_EVENTS, slowTwinAt(from + 598, lag));
  const { events } = proxy.kit({ requestTimeout: 500 });
  await refused(events.range({ types, from: from + 598 }), "NODE_BEHIND");

  const errors: string[] = [];
  const onError = ({ code }: FindKitError): void => (errors.push(code), proxy.heal());
  const subscription = events.subscribe({ types, from: from + 598, interval: 5, onError });
  expect((await subscription.next()).value?.data).toMatchObject({ tag: "last" });
  await subscription.return();
  expect(errors).toEqual(["NODE_BEHIND"]);
});

describe("historic nodes", () => {
  test("each give their own heights, so a range crosses two sporks", async () => {
    const middle = await startProxy(net);
    try {
      proxy.on(/^/, nodeFrom(from + 250, "spork"));
      middle.on(/^/, nodeFrom(from + 100, "spork"));
      const recent = { accessNode: middle.url, before: from + 250 };
      const lacking = proxy.kit({ historicNodes: [recent] }).events.range({ types, from });
      expect((await refused(lacking, "HISTORY_UNAVAILABLE")).message).toContain(`before: ${from + 100}`);
      const historicNodes = [recent, { accessNode: net.accessNode, before: from + 100 }];
      expectAll((await proxy.kit({ historicNodes }).events.range({ types, from })).items);
    } finally {
      await middle.stop();
    }
  });

  test("that end before their `before` do not end the range quietly", async () => {
    proxy.on(
      GET_EVENTS,
      withoutBlocks((height) => height >= from + 100),
    );
    const historicNodes = [{ accessNode: proxy.url, before: from + 250 }];
    const range = proxy.kit({ accessNode: net.accessNode, historicNodes }).events.range({ types, from });
    expect((await refused(range, "HISTORY_UNAVAILABLE")).message).toContain(`from block ${from + 100} on`);
  });

  const node = { accessNode: "http://127.0.0.1", before: 5 };
  test.each([["url"], [[null]], [[{ ...node, before: 1.5 }]], [[{ before: 5 }]], [[node, node]]])(
    "refuses %j",
    (historicNodes) => refused(() => proxy.kit({ historicNodes } as never), "INVALID_ARGUMENT"),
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

  test("waits at a gap, and says so, until the node fills it", async () => {
    proxy.on(
      /TokenSent/,
      withoutBlocks((height) => height === from + 249),
    );
    const errors: string[] = [];
    const onError = ({ code }: FindKitError): void => (errors.push(code), proxy.heal());
    const items: BlockEvent[] = [];
    for await (const event of proxy
      .kit({ requestTimeout: 500 })
      .events.subscribe({ types, from, interval: 5, onError })) {
      if (items.push(event) === 5) break;
    }
    expectAll(items);
    expect(errors).toEqual(["NODE_BEHIND"]);
  });
});
