import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { address, array, bool, composite, fixed, id, nil, string, type Wire } from "../../../bench/index/wire";
import { createClient } from "../../../src";
import { contractsFor } from "../../../src/services/disk/cadenceFiles";
import { MS_A_REQUEST } from "../../../src/services/indexer/upkeep";
import { account, ART, withWorld } from "../api/world";
import { type Tending, tending } from "./tending";

// A book too large to check at once, and a node that is played by the test.

const BOOK = 1500;
const HOSTILE = "A.02.Hostile.NFT";
const [alice, bob] = [account(1), account(2)];
const world = withWorld("PGlite");

let chain: {
  height: number;
  requests: number;
  scripts: string[];
  reasons: Map<number, string>;
  aborts: (id: number) => boolean;
  compiles: boolean;
  moves: { event: string; uuid: number; height: number }[];
  /** The reply to a check that has an NFT which aborts. */
  abortion: () => Response;
  failure: ((script: string) => Response) | null;
};
let upkeep: Tending;

const encoded = (value: Wire): string => Buffer.from(JSON.stringify(value)).toString("base64");
const abort = (message = "no"): Response =>
  Response.json({ message: `[Error Code: 1101] error: assertion failed: ${message}` }, { status: 400 });
const saying = (message: string): Response => Response.json({ message }, { status: 400 });

/** The words with which a script refuses an old block. */
const staleWordsOf = (script: string): string => /findkitBlockCheck.*message: "(.*)"/.exec(script)?.[1] ?? "";

function reportOf(orderId: number): Wire {
  const reason = chain.reasons.get(orderId);
  return composite("Struct", "OrderReport", {
    ...{ orderId: id(orderId), tenant: string("find"), way: string("sale"), maker: address(0), bound: bool(false) },
    ...{ assetType: string(ART), token: string("USD"), price: fixed(1), escrow: fixed(0) },
    deadReason: reason === undefined ? nil : string(reason),
  });
}

function answer({ pathname, searchParams }: URL, body: string): Response {
  chain.requests++;
  if (pathname === "/v1/scripts") chain.scripts.push(atob((JSON.parse(body) as { script: string }).script));
  if (chain.failure !== null) return chain.failure(chain.scripts.at(-1) ?? "");
  if (pathname === "/v1/events") {
    const [type, start, end] = ["type", "start_height", "end_height"].map((name) => String(searchParams.get(name)));
    const eventsAt = (height: number): object[] =>
      chain.moves
        .filter((move) => move.height === height && type?.endsWith(move.event))
        .map(({ uuid }) => ({ type, payload: encoded(composite("Event", "", { uuid: id(uuid) })) }));
    const heights = Array.from({ length: Number(end) - Number(start) + 1 }, (_, at) => Number(start) + at);
    return Response.json(
      heights.map((height) => ({
        ...{ block_id: "00", block_height: String(height), block_timestamp: new Date().toISOString() },
        events: eventsAt(height),
      })),
    );
  }
  const { value } = JSON.parse(atob((JSON.parse(body) as { arguments: string[] }).arguments[0] ?? "")) as Wire;
  if (typeof value === "string")
    return value === HOSTILE && !chain.compiles ? abort() : Response.json(encoded(bool(true)));
  const ids = (value as Wire[]).map((each) => Number(each.value));
  return ids.some(chain.aborts) ? chain.abortion() : Response.json(encoded(array(ids.map(reportOf))));
}

/** Every third listing is of the hostile collection, if there is to be one. The price is the id. */
async function fillBook(size: number, hasHostile = false): Promise<void> {
  for (let each = 1; each <= size; each++) {
    world.list(each, each === 1201 ? bob : alice, String(each), {
      assetType: hasHostile && isHostile(each) ? HOSTILE : ART,
    });
  }
  await world.seal();
}

const isHostile = (orderId: number): boolean => orderId % 3 === 0;
const pass = (seconds: number): Promise<void> => upkeep.pass(seconds, () => ++chain.height);
const shownWhere = async (condition: string, value: unknown): Promise<number> =>
  (await world.database.query(`select from orders where listed and ${condition} = $1`, [value])).length;
const isShown = async (orderId: number): Promise<boolean> => (await shownWhere("id", orderId)) === 1;
const shownOf = (collection: string): Promise<number> => shownWhere("asset_type", collection);

const node = createServer({ keepAliveTimeout: 0 }, async (request, response) => {
  const reply = answer(new URL(request.url ?? "", "http://127.0.0.1"), await text(request));
  response.writeHead(reply.status).end(await reply.text());
});
beforeAll(() => once(node.listen(0, "127.0.0.1"), "listening"));
afterAll(() => node.close().closeAllConnections());

beforeEach(() => {
  chain = {
    height: 1e6,
    requests: 0,
    scripts: [],
    reasons: new Map(),
    aborts: () => false,
    compiles: true,
    moves: [],
    abortion: abort,
    failure: null,
  };
  const accessNode = `http://127.0.0.1:${(node.address() as AddressInfo).port}`;
  const contracts = Object.fromEntries(contractsFor("live").map(({ name }) => [name, "0x01"]));
  upkeep = tending(createClient({ network: "emulator", accessNode, contracts }), world.database);
});

test("an empty book costs no request, nor does a quiet chain", async () => {
  await pass(10);
  expect(chain.requests).toBe(0);
  await fillBook(3);
  chain.height++;
  await upkeep.pass(30, () => chain.height);
  expect(chain.requests).toBe(1);
});

test("a floor, a moved NFT and a banned seller come first, and the round reaches the rest within the budget", async () => {
  await fillBook(BOOK);
  for (const [orderId, reason] of [
    [1, "royaltiesChanged"],
    [1400, "assetGone"],
    [1201, "banned"],
    [1450, "assetGone"],
  ] as const)
    chain.reasons.set(orderId, reason);
  chain.moves.push({ event: "Withdrawn", uuid: 1400, height: chain.height + 1 });
  world.emit("FindTenants.BanSet", { tenant: "find", account: bob, banned: true });
  await world.seal();
  await pass(10);
  expect([await isShown(1), await isShown(1400), await isShown(1201), await isShown(1450)]).toEqual([
    false,
    false,
    false,
    true,
  ]);

  chain.reasons.delete(1400);
  chain.moves.push({ event: "Deposited", uuid: 1400, height: chain.height + 1 });
  await pass(20);
  expect([await isShown(1400), await isShown(1450)]).toEqual([true, true]);
  await pass(30);
  expect(await isShown(1450)).toBe(false);
  expect(chain.requests).toBeLessThanOrEqual(60_000 / MS_A_REQUEST);
  expect(upkeep.errors).toEqual([]);
});

test("a collection whose every check aborts holds up no other", async () => {
  await fillBook(BOOK, true);
  await pass(1);
  chain.aborts = isHostile;
  chain.reasons.set(2, "assetGone").set(1499, "assetGone");
  await pass(150);
  expect([await isShown(2), await isShown(1499), await isShown(1498)]).toEqual([false, false, true]);
  const broken = await world.database.query("select distinct asset_type from orders where dead_reason = 'assetBroken'");
  expect(broken).toEqual([{ asset_type: HOSTILE }]);
  expect(chain.requests).toBeLessThanOrEqual(1 + 150_000 / MS_A_REQUEST);
});

test("a contract that stops compiling loses all its listings at once, and gets them back", async () => {
  await fillBook(90, true);
  await pass(1);
  Object.assign(chain, { aborts: isHostile, compiles: false });
  await pass(30);
  expect([await shownOf(HOSTILE), await shownOf(ART)]).toEqual([0, 60]);
  Object.assign(chain, { aborts: () => false, compiles: true });
  await pass(30);
  expect(await shownOf(HOSTILE)).toBe(30);
});

test.each([
  ["plainly", abort],
  ["in an earlier check's words for an old block", () => abort(staleWordsOf(chain.scripts[0] ?? ""))],
  ["in a node's words for a rate limit", () => saying("[Error Code: 1101] error: /storage/rate limited for payer")],
  ["with a cut report", () => saying("[Error Code: 1101] Execution failed: ... \n7 | panic(why)\n  | ^^^^^^^^^^")],
])("one NFT that aborts %s is found among its own collection, by scripts alone", async (_, abortion) => {
  await fillBook(16);
  await pass(10);
  Object.assign(chain, { abortion, aborts: (orderId: number) => orderId === 15 });
  await pass(30);
  expect([await isShown(15), await shownOf(ART)]).toEqual([false, 15]);
  expect(chain.requests).toBe(chain.scripts.length);
});

test("an NFT whose check always fails in a way that is no abort holds up no other", async () => {
  await fillBook(16);
  await pass(10);
  Object.assign(chain, { abortion: () => new Response("<p>"), aborts: (orderId: number) => orderId === 15 });
  chain.reasons.set(14, "assetGone");
  await pass(60);
  expect([await isShown(14), await shownOf(ART)]).toEqual([false, 15]);
});

test.each([
  ["an outage", () => new Response("{}", { status: 503 }), /NODE_UNAVAILABLE/],
  ["a deployment that cannot run the script", () => abort(), /Upgrade the contracts/],
  ["a node that lags", (script: string) => abort(staleWordsOf(script)), /^$/],
])("%s hides no listing", async (_, failure, said) => {
  await fillBook(2);
  chain.failure = failure;
  await pass(20);
  expect([await shownOf(ART), upkeep.errors.join()]).toEqual([2, expect.stringMatching(said)]);
  chain.failure = null;
  chain.reasons.set(1, "assetGone");
  await pass(60);
  expect(await shownOf(ART)).toBe(1);
});
