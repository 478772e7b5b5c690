import { createFindKit } from "../../../src";
import { list, pageOf } from "../../../src/client/reading/pages";
import type { Devnet, TestAccount } from "../../../src/tools/testing";
import { refused, withDevnet } from "../../support";
import { type FaultProxy, POST_SCRIPT, startProxy, withProxy } from "../../support/proxy";
import { NOTHING } from "../support";

let net: Devnet;
let proxy: FaultProxy;
let alice: TestAccount;
withDevnet(async (started) => {
  net = started;
  alice = await net.createAccount();
  await alice.kit.names.register({ name: "alice", maxAmount: "5" });
});
withProxy(
  () => net,
  (started) => (proxy = started),
);
afterEach(() => jest.restoreAllMocks());

describe("a troubled node", () => {
  test("429, 429, 200 succeeds", async () => {
    proxy.on(POST_SCRIPT, () => ({ status: 429 }), 2);
    expect([await proxy.kit().names.resolve("alice"), proxy.count()]).toEqual([alice.address, 3]);
  });

  test.each([
    [{ status: 429 }, "RATE_LIMITED", 3],
    [{ status: 503, text: "<html>" }, "NODE_UNAVAILABLE", 3],
    ["drop", "NODE_UNAVAILABLE", 3],
    [{ status: 401, body: { message: "no key" } }, "NODE_REFUSED", 1],
  ] as const)("%j for ever is %s after %i requests", async (outcome, code, requests) => {
    proxy.on(/^/, () => outcome);
    await refused(proxy.kit({ retries: 2 }).names.resolve("alice"), code);
    expect(proxy.count()).toBe(requests);
  });

  test("silence is a timeout", async () => {
    proxy.on(/^/, () => "hang");
    await refused(proxy.kit({ requestTimeout: 50, retries: 1 }).names.resolve("alice"), "TIMEOUT");
  });

  test("Retry-After sets the pause, up to a cap, and an abort ends it", async () => {
    proxy.on(/^/, () => ({ status: 429, headers: { "retry-after": "3600" } }));
    const controller = new AbortController();
    const { setTimeout: real } = globalThis;
    jest.spyOn(globalThis, "setTimeout").mockImplementation((run, delay) => {
      if (delay === 10_000) controller.abort();
      return real(run, delay);
    });
    await refused(proxy.kit().events.head({ signal: controller.signal }), "ABORTED");
    expect(proxy.count()).toBe(1);
  });

  test("a closed port is named without the URL's path, which can hold a key", async () => {
    const closed = await startProxy(net);
    await closed.stop();
    const { message } = await refused(
      closed.kit({ accessNode: `${closed.url}/secret` }).events.head(),
      "NODE_UNAVAILABLE",
    );
    expect(message).toContain(new URL(closed.url).host);
    expect(message).not.toContain("secret");
  });

  test.each([
    { text: "<html>" },
    { status: 404, text: "<html>" },
    { body: {} },
    { body: [] },
    { body: null },
    { body: "ok" },
  ])("a server that answers %j is no Flow node", async (reply) => {
    proxy.on(/^/, () => reply);
    const kit = proxy.kit({ signer: alice.signer });
    await refused(kit.names.resolve("alice"), "UNEXPECTED_RESPONSE");
    await refused(kit.events.head(), "UNEXPECTED_RESPONSE");
    await refused(kit.send(NOTHING), "UNEXPECTED_RESPONSE");
  });
});

describe("look-ups in one tick", () => {
  test("share one script, and the next tick gets its own", async () => {
    const kit = proxy.kit();
    const names = Array.from({ length: 60 }, (_, at) => (at % 3 ? `free${at}` : "Alice.find"));
    const found = await Promise.all(names.map((name) => kit.names.resolve(name)));
    expect(found).toEqual(names.map((_, at) => (at % 3 ? null : alice.address)));
    expect(proxy.count()).toBe(1);
    await kit.names.resolve("alice");
    expect(proxy.count()).toBe(2);
  });

  test("are not failed by one bad input or one abort", async () => {
    const kit = proxy.kit();
    const controller = new AbortController();
    proxy.on(POST_SCRIPT, ({ forward }) => (controller.abort(), forward()));
    const [, , address] = await Promise.all([
      refused(kit.names.resolve("alice", { signal: controller.signal }), "ABORTED"),
      refused(kit.names.resolve("no good"), "NAME_INVALID"),
      kit.names.resolve("alice"),
    ]);
    expect([address, proxy.count()]).toEqual([alice.address, 1]);
  });

  test("fail together when the node does, and the failure is not kept", async () => {
    const kit = proxy.kit({ retries: 0 });
    proxy.on(POST_SCRIPT, () => ({ status: 503 }), 1);
    await Promise.all(["alice", "other"].map((name) => refused(kit.names.resolve(name), "NODE_UNAVAILABLE")));
    expect(await kit.names.resolve("alice")).toBe(alice.address);
  });
});

describe("createFindKit", () => {
  test("makes no request", async () => {
    const kit = proxy.kit({ signer: alice.signer }).as(net.admin.signer);
    await kit.events.head();
    expect(proxy.count()).toBe(1);
  });

  test("on the public deployment refuses the writes, reads and events that it lacks, and asks nothing", async () => {
    const kit = createFindKit({ network: "mainnet", accessNode: proxy.url, signer: alice.signer });
    await refused(kit.names.setRecords({ name: "alice", records: { url: "a" } }), "NOT_ON_THIS_DEPLOYMENT");
    await refused(kit.names.records("alice"), "NOT_ON_THIS_DEPLOYMENT");
    await refused(kit.events.range({ types: ["FindAdmin.StateChanged"], from: 0 }), "NOT_ON_THIS_DEPLOYMENT");
    expect(proxy.count()).toBe(0);
  });

  test.each([
    { network: "devnet" },
    { accessNode: "127.0.0.1:8888" },
    { accessNode: "http://me:secret@127.0.0.1" },
    { accessNode: "http://127.0.0.1/?key=secret" },
    { accessNode: "http://127.0.0.1:secret" },
    { retries: -1 },
    { sealTimeout: Infinity },
  ])("refuses %j", async (options) => {
    expect((await refused(() => proxy.kit(options as never), "INVALID_ARGUMENT")).message).not.toContain("secret");
  });
});

describe("pages", () => {
  const numbers = Array.from({ length: 230 }, (_, at) => at);
  const listNumbers = list<object, number>(async (_client, _options, position) => pageOf(numbers, position));

  test("a cursor leads to the next page, and `all` to the end", async () => {
    const { client } = net.kit;
    const first = await listNumbers(client, {});
    expect(first.items).toEqual(numbers.slice(0, 50));
    expect((await listNumbers(client, { cursor: first.cursor, limit: 2 })).items).toEqual([50, 51]);
    const all: number[] = [];
    for await (const item of listNumbers.all(client, {})) all.push(item);
    expect(all).toEqual(numbers);
  });

  test("a bad limit or cursor is refused", async () => {
    await refused(listNumbers(net.kit.client, { limit: 0 }), "PAGE_SIZE_INVALID");
    await refused(listNumbers(net.kit.client, { limit: 101 }), "PAGE_SIZE_INVALID");
    await refused(listNumbers(net.kit.client, { cursor: "next" }), "INVALID_ARGUMENT");
  });
});
