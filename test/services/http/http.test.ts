import { once } from "node:events";
import { get } from "node:http";
import { connect } from "node:net";
import { Hono } from "hono";
import { createClient } from "../../../src/client/client";
import { callService } from "../../../src/client/node/service";
import { createApp } from "../../../src/services/http/app";
import { callerFinder, networkOf } from "../../../src/services/http/callers";
import { listen } from "../../../src/services/http/listen";
import { RateLimit } from "../../../src/services/http/rateLimit";
import { refused } from "../../support/refused";
import { connectionTo, KEY, withServers } from "./support";

const stopLater = withServers();
const from = (address) => ({ headers: { "x-forwarded-for": address } });

async function serve(options = {}, work = async () => undefined) {
  const routes = new Hono().all("/work", async (context) => {
    await work();
    return context.json({ size: (await context.req.text()).length });
  });
  const server = stopLater(await listen(createApp([routes], options), options));
  return { ...server, ask: connectionTo(server.url) };
}

describe("a refused body", () => {
  const body = "a".repeat(1_000_000);

  test.each([
    [413, "/work", {}, {}],
    [413, "/work", {}, { "transfer-encoding": "chunked" }],
    [401, "/work", { apiKeys: [KEY] }, {}],
    [429, "/work", { rateLimit: 1 }, {}],
  ])("with %i leaves its connection fit for the next request", async (status, path, options, headers) => {
    const { ask } = await serve(options);
    await ask(path);
    expect(await ask(path, { body, headers })).toMatchObject({ status });
    expect(await ask("/health")).toMatchObject({ status: 200, isReused: true });
  });

  test("that never ends gets its answer, and its connection is closed", async () => {
    const { ask } = await serve();
    const answer = await ask("/work", { body: "a", headers: { "content-length": 10 ** 9 } });
    expect(answer).toMatchObject({ code: "BODY_TOO_LARGE", headers: { connection: "close" } });
    expect(await ask("/work", { body: "a".repeat(131_072) })).toMatchObject({ text: '{"size":131072}' });
  });
});

describe("stopping", () => {
  async function withRequestInFlight(options) {
    let finish, arrive;
    const arrived = new Promise((resolve) => (arrive = resolve));
    const server = await serve(options, () => (arrive(), new Promise((resolve) => (finish = resolve))));
    const answer = server.ask("/work");
    await arrived;
    return { server, answer, finish };
  }

  test("lets a request finish, takes no new one, and does not wait for a silent connection", async () => {
    const { server, answer, finish } = await withRequestInFlight({ shutdownTimeout: 600_000 });
    const silent = connect(Number(new URL(server.url).port), "127.0.0.1").on("error", () => undefined);
    await once(silent, "connect");
    const stopped = server.stop();
    await expect(connectionTo(server.url)("/health")).rejects.toMatchObject({ code: "ECONNREFUSED" });
    finish();
    expect(await answer).toMatchObject({ status: 200, headers: { connection: "close" } });
    await stopped;
  });

  test("cuts a request that outlasts the bound", async () => {
    const { server, answer } = await withRequestInFlight({ shutdownTimeout: 50 });
    await Promise.all([server.stop(), expect(answer).rejects.toMatchObject({ code: "ECONNRESET" })]);
  });
});

describe("a request's client", () => {
  test.each([
    [undefined, "203.0.113.9", "198.51.100.1", "203.0.113.9"],
    [1, "10.0.0.1", "made-up, 198.51.100.1, 203.0.113.9", "203.0.113.9"],
    [2, "10.0.0.1", "198.51.100.1, 203.0.113.9:4711, 10.0.0.2", "203.0.113.9"],
    [1, "10.0.0.1", undefined, "10.0.0.1"],
    [1, "10.0.0.1", "198.51.100.1, nonsense", "10.0.0.1"],
    [1, "10.0.0.1", "[2001:DB8:0::1]:80", "2001:db8::1"],
    [["10.0.0.0/8"], "::ffff:10.0.0.1", "198.51.100.1, 203.0.113.9, 10.0.0.2", "203.0.113.9"],
    [["10.0.0.0/8"], "203.0.113.9", "10.0.0.2", "203.0.113.9"],
    [["fd00::/8"], "fd00::1", "::ffff:cb00:7109", "203.0.113.9"],
  ])("trusting %j, from %s with %j, is %s", (trusted, peer, header, client) => {
    expect(callerFinder(trusted)(peer, header)).toBe(client);
  });

  test.each([[["proxy.example"]], [["10.0.0.0/33"]], [["0.0.0.0/0"]], [true], [-1]])("%j is no proxy", (trusted) =>
    refused(async () => callerFinder(trusted), "INVALID_ARGUMENT"),
  );

  test("is its /64 in IPv6", () => {
    const networks = ["2001:db8::1", "2001:db8::5:6:7:8", "2001:db8:0:1::1"].map(networkOf);
    expect(networks).toEqual(["2001:db8:0:0::/64", "2001:db8:0:0::/64", "2001:db8:0:1::/64"]);
  });
});

describe("the rate limit", () => {
  test.each([1, 7, 3000])("allows %i at once, and earns them back evenly", (perMinute) => {
    const limit = new RateLimit(perMinute);
    const waits = Array.from({ length: perMinute + 2 }, () => limit.take("a", 1234.5));
    expect(waits.filter((wait) => wait === 0)).toHaveLength(perMinute);
    expect(waits.at(-1)).toBeCloseTo(60_000 / perMinute);
    expect([1, 2].map(() => limit.take("a", 1234.5 + waits.at(-1)) === 0)).toEqual([true, false]);
  });

  test("forgets the quiet among too many clients, and not the busy", () => {
    const limit = new RateLimit(1, 10);
    limit.take("quiet", 0);
    const busy = Array.from({ length: 50 }, (_, at) => (limit.take(`other ${at}`, 0), limit.take("busy", 0)));
    expect(busy.filter((wait) => wait === 0)).toHaveLength(1);
    expect(limit.take("quiet", 0)).toBe(0);
  });

  test("holds each client behind a proxy, whatever it claims, and spares the probes", async () => {
    const { ask } = await serve({ rateLimit: 1, trustProxy: 1 });
    expect((await ask("/work", from("2001:db8::1"))).status).toBe(200);
    const over = await ask("/work", from("198.51.100.1, 2001:db8::2"));
    expect(over).toMatchObject({ status: 429, code: "TOO_MANY_REQUESTS" });
    expect(over.headers).toMatchObject({
      "retry-after": expect.stringMatching(/^[1-9]\d?$/),
      "access-control-expose-headers": "Retry-After",
    });
    expect((await ask("/health", from("2001:db8::1"))).status).toBe(200);
    expect((await ask("/work", from("203.0.113.9"))).status).toBe(200);
  });

  test("by default holds public addresses only", async () => {
    const { ask } = await serve({ trustProxy: 1 });
    const take = jest.spyOn(RateLimit.prototype, "take");
    for (const address of ["", "172.18.0.1", "fd00::1", "203.0.113.9"]) await ask("/work", from(address));
    expect(take.mock.calls).toEqual([["203.0.113.9"]]);
    take.mockRestore();
  });

  test("is waited out by a kit if it ends soon", async () => {
    const { url } = await serve({ rateLimit: 1 });
    const call = () => callService(createClient({ network: "emulator", requestTimeout: 10_000 }), `${url}/work`);
    const take = jest.spyOn(RateLimit.prototype, "take").mockReturnValueOnce(1).mockReturnValueOnce(0);
    expect(await call()).toEqual({ size: 0 });
    take.mockReturnValueOnce(60_000);
    await refused(call(), "TOO_MANY_REQUESTS");
    expect(take).toHaveBeenCalledTimes(3);
    take.mockRestore();
  });
});

describe("API keys", () => {
  test("are asked of all but the probes and a page's preflight, and guesses are limited", async () => {
    const { ask } = await serve({ apiKeys: [`${KEY}-old`, KEY], rateLimit: 4 });
    expect((await ask("/work", { headers: { authorization: `Bearer ${KEY}` } })).status).toBe(200);
    expect((await ask("/work", { headers: { "x-api-key": `${KEY}-old` } })).status).toBe(200);
    expect((await ask("/health")).status).toBe(200);
    const headers = { origin: "https://app.example", "access-control-request-headers": "authorization" };
    expect(await ask("/work", { method: "OPTIONS", headers })).toMatchObject({
      status: 204,
      headers: { "access-control-allow-headers": "authorization" },
    });
    const refusal = { status: 401, code: "API_KEY_REFUSED", headers: { "access-control-allow-origin": "*" } };
    expect(await ask("/work")).toMatchObject(refusal);
    expect(await ask("/metrics", { headers: { "x-api-key": KEY.slice(0, -1) } })).toMatchObject(refusal);
    expect(await ask("/metrics", { headers: { "x-api-key": "another guess" } })).toMatchObject({ status: 429 });
  });

  test.each([[[]], [["short"]], [[`${KEY} `]], [KEY]])("%j is refused at the start", (apiKeys) =>
    refused(serve({ apiKeys }), "INVALID_ARGUMENT"),
  );

  test("a kit sends each to its own server only", async () => {
    const echo = new Hono().get("*", (context) => context.json(context.req.header("authorization") ?? null));
    const [api, other] = [stopLater(await listen(echo)).url, stopLater(await listen(echo)).url];
    const heard = (options) => {
      const client = createClient({ network: "emulator", api, apiKey: KEY, ...options });
      return Promise.all([`${api}/search/names`, `${client.sponsor}/sponsor`].map((url) => callService(client, url)));
    };
    expect(await heard({ sponsor: api })).toEqual([`Bearer ${KEY}`, `Bearer ${KEY}`]);
    expect(await heard({ sponsor: other })).toEqual([`Bearer ${KEY}`, null]);
    expect(await heard({ sponsor: other, sponsorKey: "theirs" })).toEqual([`Bearer ${KEY}`, "Bearer theirs"]);
    await refused(async () => heard({ apiKey: `${KEY}\n` }), "INVALID_ARGUMENT");
  });
});

test("a stop lets a slow reader have all of a reply that is written already", async () => {
  const size = 16_000_000;
  const server = stopLater(await listen(new Hono().get("/", (context) => context.body(new Uint8Array(size)))));
  const [reply] = await once(get(server.url), "response");
  const stopped = server.stop();
  expect(Buffer.concat(await reply.toArray()).length).toBe(size);
  await stopped;
});
