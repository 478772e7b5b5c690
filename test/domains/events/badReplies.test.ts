import type { ClientOptions, FindKit, FindKitError } from "../../../src";
import { refused } from "../../support";
import { ATTESTED, type MadeUpNode, withMadeUpNode } from "../../support/madeUpNode";
import { BAD_REPLIES, edited, narrowNode, nodeFrom, OTHER_ID, refusal } from "../../support/nodes";
import { type Fault, type FaultProxy, GET_EVENTS, withProxy } from "../../support/proxy";

const types = [ATTESTED, "FindCredentials.Revoked"] as const;
const GET_ATTESTED = /events.*Attested/;

let node: MadeUpNode;
let proxy: FaultProxy;
withMadeUpNode((started) => (node = started));
withProxy(
  () => node,
  (started) => (proxy = started),
);

const kitOf = (options?: Partial<ClientOptions>): FindKit => proxy.kit({ network: "testnet", ...options });

/** Seals so many blocks, and gives their values. */
function sealBlocks(length: number): number[] {
  return Array.from({ length }, (_, value) => (node.seal(value), value));
}

async function range(options?: Partial<ClientOptions>): Promise<unknown[]> {
  const { items } = await kitOf(options).events.range({ types, from: 1 });
  return items.map((event) => event.type === ATTESTED && event.data.value);
}

/** With no retries, so that the subscription's own patience is what counts. */
async function subscribe(count: number, onError?: (error: FindKitError) => void): Promise<unknown[]> {
  const values: unknown[] = [];
  const options = { types, from: 1, interval: 1, stream: false, onError };
  for await (const event of kitOf({ retries: 0 }).events.subscribe(options)) {
    if (values.push(event.type === ATTESTED && event.data.value) === count) break;
  }
  return values;
}

const BAD_EVENTS: Record<string, Fault> = {
  "a payload that is not base64": edited(/"payload":"/, '"payload":"*'),
  "a payload that is no event": edited(/"payload":"[^"]*"/, `"payload":"${btoa("null")}"`),
  "an event with no index": edited(/"event_index"/, '"other"'),
  "an event of another type": edited(/Attested/, "Revoked"),
  "events that are no list": edited(/"events":\[.*?\]/, '"events":7'),
  "a time that is none": edited(/"block_timestamp":"[^"]*"/, '"block_timestamp":"x"'),
  "another block's id": edited(/"block_id":"\w+"/, `"block_id":"${OTHER_ID}"`),
  "each event twice": edited(/"events":\[(.*?)\]/g, '"events":[$1,$1]'),
};

describe.each([
  ...Object.entries(BAD_REPLIES).map(([what, fault]) => ["head", what, /blocks/, fault] as const),
  ...Object.entries({ ...BAD_REPLIES, ...BAD_EVENTS }).map(
    ([what, fault]) => ["events", what, GET_ATTESTED, fault] as const,
  ),
])("the %s come as %s", (_route, _what, pattern, fault) => {
  test("and a range and a subscription still give each event once", async () => {
    const values = sealBlocks(3);
    proxy.on(pattern, fault, 2);
    expect(await range()).toEqual(values);
    proxy.on(pattern, fault, 8);
    expect(await subscribe(3)).toEqual(values);
  });
});

test.each([
  ["a 403 page", "NODE_REFUSED"],
  ["a 200 page", "UNEXPECTED_RESPONSE"],
  ["a reset", "NODE_UNAVAILABLE"],
] as const)("after %s for good, a range gives up within its retries and a subscription tells", async (what, code) => {
  const values = sealBlocks(300);
  proxy.on(GET_EVENTS, BAD_REPLIES[what] as Fault);
  await refused(range({ retries: 5 }), code);
  expect(proxy.count(GET_EVENTS)).toBe(6);

  const heard: string[] = [];
  const onError = (error: FindKitError): void => void (heard.push(error.code) === 20 && proxy.heal());
  expect(await subscribe(300, onError)).toEqual(values);
  expect(heard).toEqual(Array(20).fill(code));
});

test("a subscription with no `from` says why it cannot find the head, and starts once it can", async () => {
  proxy.on(/blocks/, () => refusal(403, "no"), 2);
  proxy.on(/blocks/, ({ forward }) => forward().finally(() => node.seal(7)), 1);
  const heard: string[] = [];
  const events = kitOf({ retries: 0 }).events.subscribe({
    types,
    interval: 1,
    onError: ({ code }) => heard.push(code),
  });
  expect((await events.next()).value?.data).toMatchObject({ value: 7 });
  await events.return();
  expect(heard).toEqual(["NODE_REFUSED", "NODE_REFUSED"]);
});

test("one 404 does not cut a range of the latest block short, and a subscription tells of it", async () => {
  const values = sealBlocks(1);
  proxy.on(GET_EVENTS, () => refusal(404, "not found"), 1);
  expect(await range()).toEqual(values);
  proxy.on(GET_EVENTS, () => refusal(404, "not found"), 1);
  const heard: string[] = [];
  expect(await subscribe(1, ({ code }) => heard.push(code))).toEqual(values);
  expect(heard).toEqual(["NODE_REFUSED"]);
});

test("one reply that says that the blocks are from an older spork does not end a subscription", async () => {
  const values = sealBlocks(2);
  proxy.on(GET_EVENTS, () => refusal(404, "block height 1 is less than the spork root block height 9"), 1);
  expect(await subscribe(2)).toEqual(values);
});

test.each([
  ["has that block", () => ({ body: [{ header: { id: OTHER_ID, height: "90" } }] }), 90],
  ["cannot say", () => refusal(503, "down"), 90],
  ["has it at another height", () => ({ body: [{ header: { id: OTHER_ID, height: "0" } }] }), 0],
  ["lacks it", () => refusal(404, "error looking up block"), 0],
])("after a head of 90 and five lower ones, from a node that %s", async (_, block, last) => {
  const { events } = kitOf();
  proxy.on(/height=sealed/, () => ({ body: [{ header: { id: OTHER_ID, height: "90" } }] }), 1);
  proxy.on(new RegExp(`blocks/${OTHER_ID}`), block);
  const heads: number[] = [];
  while (heads.length < 6) heads.push(await events.head());
  expect(heads).toEqual([90, 90, 90, 90, 90, last]);
});

describe("a range that the node refuses", () => {
  test.each([
    ["500", refusal(500, "rpc error: code = ResourceExhausted"), 1],
    ["400", refusal(400, "height range exceeds maximum allowed of 20"), 20],
    ["404", refusal(404, "could not retrieve resource"), 20],
    ["413", { status: 413, text: "" }, 7],
    ["a reset", "drop", 20],
  ] as const)("with %s is narrowed, even with no retries", async (_how, outcome, most) => {
    const values = sealBlocks(40);
    proxy.on(GET_EVENTS, narrowNode(most, outcome));
    expect(await range({ retries: 0 })).toEqual(values);
    expect(await subscribe(40)).toEqual(values);
  });

  test("with a 404 for pruned blocks still names the lowest that it has", async () => {
    sealBlocks(40);
    proxy.on(GET_EVENTS, nodeFrom(25, "pruned"));
    expect((await refused(range({ retries: 1 }), "HISTORY_UNAVAILABLE")).message).toContain("only from block 25,");
  });

  test("by never answering is narrowed", async () => {
    const values = sealBlocks(40);
    proxy.on(GET_ATTESTED, narrowNode(39, "hang"));
    expect(await range({ requestTimeout: 1000 })).toEqual(values);
  });

  test("grows back to the widest, and a rate limit does not narrow it", async () => {
    const values = sealBlocks(1000);
    const widths: number[] = [];
    proxy.on(GET_EVENTS, ({ url: { searchParams: query }, forward }) => {
      const asked = widths.push(Number(query.get("end_height")) - Number(query.get("start_height")) + 1);
      return asked > 3 ? forward() : refusal(asked === 1 ? 429 : 500, "no");
    });
    expect(await range()).toEqual(values);
    expect(widths.slice(0, 4)).toEqual([250, 250, 63, 16]);
    expect(widths.slice(4)).toContain(250);
  });
});

test("an event with a number out of range is set apart, and stops nothing", async () => {
  node.seal(1, 2n ** 64n, 2);
  const { undecoded } = await kitOf().events.range({ types, from: 1 });
  expect(undecoded).toMatchObject([{ blockHeight: 1, eventIndex: 1, data: { value: `${2n ** 64n}` } }]);
  expect(await range()).toEqual([1, 2]);
  const heard: FindKitError[] = [];
  expect(await subscribe(2, (error) => heard.push(error))).toEqual([1, 2]);
  expect(heard).toMatchObject([{ code: "UNEXPECTED_RESPONSE", transactionId: undecoded?.[0]?.transactionId }]);
});
