import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { type Client, createFindKit, type FindKit, FindKitError, generateKey, localSigner } from "findkit";
import { checked } from "../../src/values/options";
import { likelyName } from "../../src/values/spelling";
import { EXPORTS } from "../../tools/exports";
import { refused } from "../support/refused";

const ADDRESS = "0x01cf0e2f2f715450";
const NFT = { type: "A.01cf0e2f2f715450.DevNFT.NFT", id: 7n };

let requests = 0;
const node = createServer((_, response) => {
  requests += 1;
  response.writeHead(400).end('{"message":"a stand-in"}');
});
let kit: FindKit;
beforeAll(async () => {
  await new Promise<void>((done) => node.listen(0, "127.0.0.1", done));
  const url = `http://127.0.0.1:${(node.address() as AddressInfo).port}`;
  const contracts = Object.fromEntries(
    Object.keys((await import("../../flow.json")).contracts).map((name) => [name, ADDRESS]),
  );
  const signer = localSigner({ address: ADDRESS, privateKey: generateKey().privateKey });
  kit = createFindKit({ network: "emulator", accessNode: url, api: url, sponsor: url, contracts, signer, retries: 0 });
});
beforeEach(() => (requests = 0));
afterAll(() => new Promise((done) => node.close(done)));

type Call = (...args: unknown[]) => unknown;

/** Every function in a module or a kit, with its `build` and `all`. */
function functionsIn(holder: object, prefix: string): [string, Call][] {
  return Object.entries(holder).flatMap(([name, value]): [string, Call][] => {
    if (value === FindKitError || value === kit.client || Object(value) !== value) return [];
    const members = functionsIn(value, `${prefix}.${name}`);
    return typeof value === "function" ? [[`${prefix}.${name}`, value], ...members] : members;
  });
}

/** The names of those that do not refuse a slip, though it is in every argument. */
async function unchecked(functions: [string, Call][], ...first: Client[]): Promise<string[]> {
  const slips = ["sigal", "netwrok", "directry", "privatekey", "resourceID", "pasphrase", "appIdentifer", "databse"];
  const options = Object.fromEntries(slips.map((slip) => [slip, true]));
  const missed: string[] = [];
  for (const [name, call] of functions) {
    try {
      // A function that takes no client meets the slip first, and one that does looks no further.
      const result = call(...[{ ...first[0], ...options, network: undefined }, options, options]);
      await (name.endsWith(".all") && Symbol.asyncIterator in Object(result)
        ? (result as AsyncGenerator).next()
        : result);
      missed.push(name);
    } catch (error) {
      if (!/^INVALID_ARGUMENT: There is no option "\w+"\. Did you mean/.test((error as Error).message))
        missed.push(name);
    }
  }
  return missed.sort();
}

test("no public function that takes options is left out, and none makes a request first", async () => {
  const modules = await Promise.all(
    Object.entries(EXPORTS).map(async ([name, file]) => functionsIn(await import(file), name)),
  );
  const free = modules.flat();
  expect(free.length).toBeGreaterThan(300);
  const missed = await unchecked(free, kit.client);
  // These take values alone.
  expect([...new Set(missed.map((name) => name.replace(/^.*\./, "")))].sort()).toEqual([
    "eventsOf",
    "fromUnits",
    "generateKey",
    "isName",
    "normalizeName",
    "parseAddress",
    "parseAmount",
    "parseId",
    "readStatus",
    "resolveImports",
    "seedDemo",
    "supports",
    "toUnits",
  ]);
  const bound = functionsIn(kit, "kit").filter(([name]) => !["kit.as", "kit.fcl", "kit.supports"].includes(name));
  expect(bound.length).toBeGreaterThan(250);
  expect(await unchecked(bound)).toEqual([]);
  expect(requests).toBe(0);
});

test.each<[string, string, () => Promise<unknown>]>([
  ['"reserveFor"', "reservedFor", () => kit.market.list({ asset: NFT, price: "1", reserveFor: "bobby" } as never)],
  ['"year"', "years", () => kit.names.register({ name: "alice", year: 3, requestId: "r-1" } as never)],
  ['"token"', "tokens", () => kit.admin.block({ token: "FLOW" } as never)],
  ['"user"', "users", () => kit.admin.block({ user: "alice", token: "FLOW" } as never)],
  ['"escrow"', "escrowed", () => kit.market.offer({ asset: NFT, amount: "1", escrow: false } as never)],
  ...[undefined, null].map((reservedFor): [string, string, () => Promise<unknown>] => [
    '"reserveFor"',
    "reservedFor",
    () => kit.market.relist({ orderId: 1n, reservedFor, reserveFor: "b" } as never),
  ]),
  ['"ID" in asset', "id", () => kit.market.list({ asset: { type: NFT.type, ID: 1 }, price: "1" } as never)],
  ['"day" in falling.over', "days", () => kit.market.list({ falling: { to: "1", over: { day: 1 } } } as never)],
  ['"startAt" in phases[1]', "startsAt", () => kit.packs.launch({ phases: [{}, { startAt: new Date() }] } as never)],
  ['"reciever" in royalties[0]', "receiver", () => kit.forge.mint({ royalties: [{ reciever: "bobby" }] } as never)],
  [
    '"feild" in filter.not.or[0]',
    "field",
    () => kit.search.profiles({ filter: { not: { or: [{ feild: 1 }] } } } as never),
  ],
])("%s is refused, naming %s", async (typed, meant, call) => {
  // Not thrown, so that a caller's `.catch` sees it.
  const { message } = await refused(call(), "INVALID_ARGUMENT");
  expect(message).toBe(`INVALID_ARGUMENT: There is no option ${typed}. Did you mean ${meant}?`);
  expect(requests).toBe(0);
});

test("unrelated keys, users' own keys and spread objects change nothing that is built", async () => {
  const sale = { asset: NFT, price: "1" };
  const own = { requestId: "r-1", _id: 1, tenantId: 2, date: 3, status: "new", reserveFor: undefined };
  const order = { orderId: 1n, way: "sale", seller: ADDRESS, escrow: "0", auction: null, ...sale };
  const { build: list } = kit.market.list;
  expect(await list({ ...own, ...order, asset: { ...NFT, ...{ uuid: 1n } } })).toEqual(await list(sale));
  const { build: auction } = kit.market.auction;
  expect(await auction({ ...order, startPrice: "1" })).toEqual(await auction({ asset: NFT, startPrice: "1" }));

  const { build: accept } = kit.market.accept;
  const terms = { orderId: 1n, minAmount: "1" };
  expect(await accept({ ...{ maxAmount: "2" }, ...terms })).toEqual(await accept(terms));

  const { build: follow } = kit.profiles.follow;
  const payment = { to: "bobby", amount: "1", tag: "rent" };
  expect(await follow({ ...payment, users: ["bobby"] })).toEqual(await follow({ users: ["bobby"] }));

  const built = await kit.names.setRecords.build({ name: "alice", records: { nmae: "a", record: "b", Signal: "c" } });
  expect(JSON.stringify(built.args)).toContain("nmae");
});

test("a key beside the option that it resembles is no slip, in that item alone", async () => {
  const take = checked(async (items: object[]) => items.length, { 0: { names: "orderId title" } });
  const both = { order_id: 1, orderId: 1 };
  expect(await take([both, { Title: "a", title: "b" }, { Title: null, title: null }])).toBe(3);
  expect((await refused(take([both, { ...both, orderId: undefined }]), "INVALID_ARGUMENT")).message).toContain("[1]");
});

test("a slip is found in the last item of a long list, and an object may hold itself", async () => {
  const item = { names: "message", within: () => ({ next: item }) };
  const take = checked(async (items: object[]) => items.length, { 0: item });
  const items: object[] = [...Array(5000).fill({ note: 1 }), { mesage: undefined }];
  const loop = { next: {} };
  loop.next = loop;
  expect(await take([...items, loop])).toBe(5002);
  expect((await refused(take([...items, { mesage: "hi" }]), "INVALID_ARGUMENT")).message).toContain("[5001]");
});

const NAMES = "id to url rate payer tags holder tenant royalties maxAmount isPrivate startPrice collection onStatus";

test.each([
  ["max_amount", "maxAmount"],
  ["maxAmmount", "maxAmount"],
  ["amountMax", "maxAmount"],
  ["royalty", "royalties"],
  ["startingPrice", "startPrice"],
  ["private", "isPrivate"],
  ["tennant", "tenant"],
  ["tgas", "tags"],
  ["URL", "url"],
  ["uri", "url"],
  ["too", "to"],
])("%s is a slip for %s", (typed, meant) => expect(likelyName(typed, NAMES.split(" "))).toBe(meant));

test.each("date uid _id top layer folder tenantId connection minAmount status note data".split(" "))(
  "%s is a word of its own",
  (typed) => expect(likelyName(typed, NAMES.split(" "))).toBeUndefined(),
);
