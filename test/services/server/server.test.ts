import { Hono } from "hono";
import { createClient } from "../../../src/client/client";
import { listen } from "../../../src/services/http/listen";
import { createCheckpoint } from "../../../src/services/indexer/checkpoint";
import { openDatabase } from "../../../src/services/indexer/database/open";
import { startServer } from "../../../src/services/server";
import { jsonLogger } from "../../../src/services/server/log";
import { databaseSecrets, redactor } from "../../../src/services/server/secrets";
import { FindKitError } from "../../../src/values/error";
import { DATABASES, withPostgres } from "../../support/postgres";
import { connectionTo, KEY, withServers } from "../http/support";

const TOKEN = "the-providers-token";
const stopLater = withServers();
const postgres = withPostgres();
const clientOf = (options = {}) =>
  createClient({ network: "emulator", accessNode: node.url, contracts: { FindRegistry: "0x01" }, ...options });

let database, node, chain;
beforeAll(async () => {
  database = await openDatabase(DATABASES.includes("PostgreSQL") ? { url: await postgres() } : {});
  const blocks = new Hono().get("/v1/blocks", (context) => {
    const height = Number(context.req.query("height")) || chain.head;
    return context.json([
      { header: { id: chain.id, parent_id: chain.id, height: String(height), timestamp: new Date() } },
    ]);
  });
  node = await listen(blocks);
});
afterAll(() => Promise.all([database.close(), node.stop()]));
beforeEach(async () => {
  chain = { id: "a".repeat(64), head: 12 };
  await database.exec("delete from checkpoint");
  await createCheckpoint(database, clientOf(), 0);
  await database.query(
    "update checkpoint set next_height = 11, head_height = 12, polled_at = now(), last_block_id = $1",
    [chain.id],
  );
});

async function serve(options = {}, client = clientOf()) {
  const lines = [];
  const logger = jsonLogger({ write: (line) => lines.push(line) }, "info");
  const server = stopLater(await startServer(client, { database, logger, ...options }));
  return { ...server, lines, ask: connectionTo(server.url) };
}

const failing = (error) => ({ ...database, transaction: () => Promise.reject(error) });
const notReady = (reason) => ({ status: 503, text: expect.stringContaining(reason) });

describe("/ready is 503", () => {
  test("for the index of another deployment", async () => {
    const { ask } = await serve({}, clientOf({ contracts: { FindRegistry: "0x02" } }));
    expect(await ask("/ready")).toMatchObject(notReady("DATABASE_MISMATCH"));
  });

  test("once a later findkit has changed the tables", async () => {
    const { ask } = await serve();
    await database.exec("insert into findkit_migrations values (999)");
    const answer = await ask("/ready");
    await database.exec("delete from findkit_migrations where version = 999");
    expect(answer).toMatchObject(notReady("DATABASE_MISMATCH"));
  });

  test("if another process's indexer is silent, and the chain has gone on or changed", async () => {
    const ready = async () => (await serve()).ask("/ready");
    await database.exec("update checkpoint set polled_at = now() - interval '6 seconds'");
    expect((await ready()).status).toBe(200);
    chain.head = 500;
    expect(await ready()).toMatchObject(notReady("490 blocks behind"));
    chain = { id: "b".repeat(64), head: 12 };
    expect(await ready()).toMatchObject(notReady("DATABASE_MISMATCH"));
  });

  test("until its own indexer has caught up, and once that has died", async () => {
    let catchUp, die;
    const caughtUp = new Promise((resolve) => (catchUp = resolve));
    const { ask } = await serve({
      indexer: { caughtUp: () => caughtUp, done: new Promise((_, fail) => (die = fail)) },
    });
    expect(await ask("/ready")).toMatchObject(notReady("catching up"));
    catchUp();
    expect((await ask("/ready")).status).toBe(200);
    die(new FindKitError("HISTORY_UNAVAILABLE", "Gone."));
    expect(await ask("/ready")).toMatchObject(notReady("HISTORY_UNAVAILABLE"));
  });

  test("while the database is down, which /metrics says too", async () => {
    const down = new FindKitError("DATABASE_UNAVAILABLE", "No db.internal.", { cause: new Error("refused") });
    const { ask } = await serve({ database: failing(down) });
    expect(await ask("/ready")).toMatchObject(notReady("DATABASE_UNAVAILABLE"));
    expect(await ask("/search/feed")).toMatchObject({ status: 503, text: expect.not.stringContaining("db.internal") });
    const { text } = await ask("/metrics");
    expect(text.split("\n")).toEqual(expect.arrayContaining(["findkit_ready 0", "findkit_database_up 0"]));
    expect(text).not.toContain("findkit_index_lag_blocks");
  });

  test("while it is shutting down, and still answers searches", async () => {
    const { ask, stop } = await serve({ shutdownDelay: 3000 });
    void stop();
    const answers = await Promise.all(["/ready", "/search/feed"].map((path) => ask(path)));
    expect(answers).toMatchObject([notReady("shutting down"), { status: 200 }]);
  });
});

test("/metrics counts each server's own requests and errors, under labels that no client chooses", async () => {
  const [{ ask, countIndexerError }, other] = [await serve(), await serve()];
  for (const path of ["/search/feed", "/search/feed", "/search/feed?limit=0", "/made-up", "/search/made-up"])
    await ask(path);
  await ask("/made-up", { method: "PURGE" });
  countIndexerError(new FindKitError("NODE_UNAVAILABLE", "Down."));
  const { text, headers } = await ask("/metrics");
  expect(headers["content-type"]).toMatch(/^text\/plain; version=0.0.4/);
  expect(text.split("\n")).toEqual(
    expect.arrayContaining([
      "findkit_ready 1",
      "findkit_index_height 10",
      "findkit_index_lag_blocks 2",
      'findkit_http_requests_total{method="GET",route="/search/feed",status="200"} 2',
      'findkit_http_requests_total{method="GET",route="other",status="404"} 2',
      'findkit_http_requests_total{method="other",route="other",status="404"} 1',
      'findkit_http_request_duration_seconds_count{route="/search/feed"} 3',
      'findkit_errors_total{source="request",code="NOT_FOUND"} 3',
      'findkit_errors_total{source="indexer",code="NODE_UNAVAILABLE"} 1',
    ]),
  );
  expect(text).not.toContain("made-up");
  expect((await other.ask("/metrics")).text).not.toContain("/search/feed");
});

test("a log has a line of JSON for each request, with no secret and with users' text as text", async () => {
  const client = clientOf({ accessNode: `${node.url}/${TOKEN}` });
  const error = Object.assign(new Error(`Cannot GET /${TOKEN}/v1`), { url: client.accessNode });
  const { ask, lines } = await serve({ apiKeys: [KEY], database: failing(error) }, client);
  const headers = { authorization: `Bearer ${KEY}` };
  const odd = '/a\n{"level":"error"}\u001b[2J\u009b\u202e\u2028';
  await ask(`/search/feed?tag=${KEY}`, { headers });
  await ask(`/${KEY}`, { headers: { authorization: "Bearer a-mistyped-key" } });
  await ask(encodeURI(odd), { headers });
  await ask("/health");
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([
    { level: "error", route: "/search/feed", status: 500, code: "UNEXPECTED", error: "Cannot GET /[secret]/v1" },
    { level: "info", path: "/[secret]", status: 401, code: "API_KEY_REFUSED", client: "127.0.0.1" },
    { level: "info", path: odd, status: 404 },
  ]);
  for (const line of lines) expect(line).toMatch(/^[ -~]+\n$/);
  expect(lines.join()).not.toMatch(new RegExp(`${KEY}|${TOKEN}|mistyped`));
});

test("a node's token is kept out of replies", async () => {
  const error = new FindKitError("NODE_UNAVAILABLE", `Cannot GET /${TOKEN}/v1`);
  const { ask } = await serve({ database: failing(error) }, clientOf({ accessNode: `${node.url}/${TOKEN}` }));
  expect((await ask("/search/feed")).text).toContain("Cannot GET /[secret]/v1");
});

test.each([
  ["postgres://me:p%40ss%2Fword@db/x", "p@ss/word p%40ss%2Fword"],
  ["postgres://me:p@ss/word@db/x", "p@ss/word p%40ss%2Fword"],
  ["postgres://db/x?user=me&password=hunter22&sslpassword=hunter33", "hunter22 hunter33"],
])("the password of %s is hidden", (url, text) => {
  expect(redactor(databaseSecrets(url))(`me ${text}`)).toBe("me [secret] [secret]");
});

test("lines are dropped while nobody reads the log", () => {
  const stream = { write: jest.fn(), writableLength: 2 ** 30 };
  const logger = jsonLogger(stream, "info");
  logger.info({}, "dropped");
  stream.writableLength = 0;
  logger.info({}, "kept");
  expect(stream.write.mock.calls).toEqual([[expect.stringContaining("kept")]]);
});
