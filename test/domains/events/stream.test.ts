import { WebSocket } from "ws";
import type { ClientOptions, StreamState } from "../../../src";
import type { SubscribeOptions } from "../../../src/domains/events";
import { Dice } from "../../model/dice";
import { refused } from "../../support";
import { ATTESTED, type MadeUpNode, withMadeUpNode } from "../../support/madeUpNode";
import { refusal } from "../../support/nodes";
import { type FaultProxy, GET_EVENTS, OPEN_STREAM, type StreamFault, withProxy } from "../../support/proxy";
import { until } from "../../support/until";

const types = [ATTESTED] as const;
/** A stream is given a sixth of this to bring a sealed block. */
const IMPATIENT = { requestTimeout: 600 };

let node: MadeUpNode;
let proxy: FaultProxy;
let stop = async (): Promise<void> => undefined;
afterEach(() => stop());
withMadeUpNode((started) => (node = started));
withProxy(
  () => node,
  (started) => (proxy = started),
);

/** Subscribes, and gives lists that fill as it goes. */
function listen(options: Partial<SubscribeOptions<typeof ATTESTED>> = {}, settings: Partial<ClientOptions> = {}) {
  const values: number[] = [];
  const states: StreamState[] = [];
  const stopping = new AbortController();
  const events = proxy.kit({ network: "testnet", ...settings }).events.subscribe({
    ...{ types, from: 1, interval: 5, signal: stopping.signal, onStream: (state) => states.push(state) },
    ...options,
  });
  const reading = (async () => {
    for await (const { data } of events) values.push(data.value);
  })();
  stop = () => (stopping.abort(), reading);
  const sealed: number[] = [];
  return {
    values,
    states,
    sealed,
    isLive: () => states.at(-1)?.live,
    seal(events = 1): void {
      node.seal(...Array.from({ length: events }, () => sealed.push(sealed.length + 1)));
    },
    hasAll: () => Promise.race([reading, until(() => values.length >= sealed.length)]),
  };
}

test("blocks come over the stream with no request, and the socket closes with the subscription", async () => {
  proxy.passStreams();
  const { values, sealed, seal, hasAll, isLive } = listen({ interval: 60_000 });
  await until(isLive);
  for (let block = 0; block < 30; block++) {
    seal(block % 3);
    await hasAll();
  }
  expect(values).toEqual(sealed);
  expect([proxy.count(), proxy.count(OPEN_STREAM)]).toEqual([2, 1]);
  await stop();
  await until(() => proxy.streams() === 0);
});

test("a streamed event is the same as a polled one", async () => {
  proxy.passStreams();
  node.seal(5);
  const { events } = proxy.kit({ network: "testnet" });
  const subscription = events.subscribe({ types, from: 1 });
  const { value } = await subscription.next();
  await subscription.return();
  expect(proxy.count(GET_EVENTS)).toBe(0);
  expect([value]).toEqual((await events.range({ types, from: 1 })).items);
  await until(() => proxy.streams() === 0);
});

test("it polls to catch up from far back, and then streams", async () => {
  proxy.passStreams();
  for (let block = 0; block < 300; block++) node.seal(0);
  const { values, seal, isLive } = listen();
  await until(isLive);
  seal();
  await until(() => values.length === 301);
  expect(proxy.count(GET_EVENTS)).toBe(2);
});

const FAULTS: Record<string, StreamFault> = {
  drops: () => "drop",
  stalls: () => "stall",
  "leaves out a message": () => [],
  "repeats a message": (message) => [message, message],
  "skips a message_index": (message) => [message.replace(/"message_index":/, '"message_index":1')],
  "skips a height": (message) => [message.replace(/"block_height":"/, '"block_height":"1')],
  "cuts a message": (message) => [message.slice(0, 40)],
  "sends bytes": (message) => [Buffer.from(message)],
  "sends other JSON": () => ["[]"],
  "sends a broken event": (message) => [message.replace(/"payload":"/, '"payload":"*')],
  "reports an error": () => [JSON.stringify({ action: "subscribe", error: { code: 500, message: "no" } })],
};

test.each(Object.entries(FAULTS))("a stream that %s is replaced, with nothing lost or doubled", async (_, fault) => {
  let faults = 0;
  proxy.passStreams((message) =>
    message.includes('"block_height":"2"') && faults++ === 0 ? fault(message) : [message],
  );
  const { values, sealed, states, seal, hasAll, isLive } = listen({}, IMPATIENT);
  await until(isLive);
  for (let block = 0; block < 4; block++) {
    seal(2);
    await hasAll();
  }
  await until(() => states.length >= 3 && isLive());
  expect(values).toEqual(sealed);
  expect(states.slice(0, 2)).toMatchObject([{ live: true }, { live: false, error: { name: "FindKitError" } }]);
});

test.each([1, 2, 3])("faults at random points lose and double nothing (seed %i)", async (seed) => {
  const [onStream, onRequest, onChain] = [new Dice(seed), new Dice(seed + 100), new Dice(seed + 200)];
  proxy.passStreams((message) => (onStream.oneIn(7) ? onStream.choose(Object.values(FAULTS))(message) : [message]));
  proxy.on(/^/, ({ forward }) => (onRequest.oneIn(5) ? refusal(403, "no") : forward()));
  const { values, sealed, seal, hasAll, isLive } = listen({}, IMPATIENT);
  for (let block = 0; block < 120; block++) {
    if (block % 30 === 0) await until(isLive);
    seal(onChain.roll(3));
    if (onChain.oneIn(3)) await hasAll();
  }
  seal();
  await hasAll();
  expect(values).toEqual(sealed);
  expect(proxy.count(OPEN_STREAM)).toBeGreaterThan(3);
});

test("a dropped socket costs one request, and no poll", async () => {
  const dropped = new Set<string>();
  proxy.passStreams((message) => {
    const height = /"block_height":"(\d*5)"/.exec(message)?.[1];
    return height && !dropped.has(height) && dropped.add(height) ? "drop" : [message];
  });
  const { values, sealed, seal, hasAll, isLive } = listen({ interval: 60_000 });
  await until(isLive);
  for (let block = 0; block < 30; block++) {
    seal();
    await hasAll();
  }
  expect(values).toEqual(sealed);
  expect([proxy.count(), proxy.count(OPEN_STREAM)]).toEqual([5, 4]);
});

test("behind a proxy with no upgrade it polls, tells once, and takes the stream when there is one", async () => {
  const onError = jest.fn();
  const { values, sealed, states, seal, hasAll, isLive } = listen({ onError });
  seal();
  await hasAll();
  await until(() => proxy.count(OPEN_STREAM) >= 3);
  proxy.passStreams();
  await until(isLive);
  const polls = proxy.count(GET_EVENTS);
  seal();
  await hasAll();
  expect([values, proxy.count(GET_EVENTS), onError.mock.calls]).toEqual([sealed, polls, []]);
  expect(states).toMatchObject([{ live: false, error: { code: "NODE_UNAVAILABLE" } }, { live: true }]);
});

test("a handshake that is never answered does not hold up the events", async () => {
  proxy.on(OPEN_STREAM, () => "hang");
  const { states, seal, hasAll } = listen({}, IMPATIENT);
  seal();
  await hasAll();
  expect(states).toMatchObject([{ live: false, error: { code: "TIMEOUT" } }]);
});

test("the stream carries blocks that no reply can", async () => {
  proxy.passStreams();
  proxy.on(GET_EVENTS, () => refusal(500, "too large"));
  for (let block = 0; block < 80; block++) node.seal(block);
  const { values } = listen();
  await until(() => values.length === 80);
  expect(values).toEqual([...Array(80).keys()]);
});

test("a reader that pauses has its socket closed, and misses nothing", async () => {
  proxy.passStreams();
  node.seal(0);
  const events = proxy.kit({ network: "testnet" }).events.subscribe({ types, from: 1, interval: 5 });
  const values = [(await events.next()).value?.data.value];
  for (let block = 1; block < 400; block++) node.seal(block);
  await until(() => proxy.streams() === 0);
  for await (const { data } of events) if (values.push(data.value) === 400) break;
  expect(values).toEqual([...Array(400).keys()]);
});

test("`stream: false` opens no socket, and any other value is refused", async () => {
  proxy.passStreams();
  const { states, seal, hasAll } = listen({ stream: false });
  seal();
  await hasAll();
  expect([states, proxy.count(OPEN_STREAM)]).toEqual([[], 0]);
  await refused(() => proxy.kit().events.subscribe({ types, stream: "no" as never }), "INVALID_ARGUMENT");
});

test("a global WebSocket is used where there is one, under the node's own path", async () => {
  const before = Object.getOwnPropertyDescriptor(globalThis, "WebSocket");
  const urls: string[] = [];
  class Global extends WebSocket {
    constructor(url: string) {
      urls.push(url);
      super(`${node.accessNode}/v1/ws`);
    }
  }
  Object.defineProperty(globalThis, "WebSocket", { value: Global, configurable: true });
  try {
    proxy.on(/^/, ({ url, forward }) => ((url.pathname = url.pathname.replace("/key", "")), forward()));
    await until(listen({}, { accessNode: `${proxy.url}/key` }).isLive);
    expect(urls).toEqual([`${proxy.url.replace("http", "ws")}/key/v1/ws`]);
  } finally {
    if (before) Object.defineProperty(globalThis, "WebSocket", before);
    else Reflect.deleteProperty(globalThis, "WebSocket");
  }
});
