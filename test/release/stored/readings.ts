// This file runs on a release's own client, so it can use only what every release has.
import type { FindKit } from "findkit";
import type { Cast } from "./cast";
import { nameFor, WAYS, type World } from "./populate";

/** By what was asked. Compare with `toMatchObject`, which allows added fields but no added or missing items. */
export type Readings = Record<string, unknown>;

const NAMES = ["alice", "bobby", "bobby.moca", "guarded", "recovering", "traded", "expired", "premium", "forgotten"];

/** JSON that keeps ids and times apart from text. */
export function toJson(value: unknown): string {
  return JSON.stringify(value, function (this: Record<string, unknown>, key, each: unknown) {
    if (typeof each === "bigint") return { bigint: String(each) };
    return typeof each === "string" && each !== this[key] ? { date: each } : each;
  });
}

export function fromJson<Value>(text: string): Value {
  return JSON.parse(text, (_, each: { bigint?: string; date?: string } | null) =>
    each?.bigint ? BigInt(each.bigint) : each?.date ? new Date(each.date) : each,
  ) as Value;
}

/** For a list to which an upgrade may add. */
function keyed<Item>(items: Item[], keyOf: (item: Item) => string): Record<string, Item> {
  return Object.fromEntries(items.map((item) => [keyOf(item), item]));
}

/** Items alone, since a cursor's form is no promise. A failure is kept, so that the comparison shows each of them. */
async function gather(reads: Record<string, Promise<unknown>>): Promise<Readings> {
  const entries = Object.entries(reads).map(async ([asked, read]) => {
    const answer = await read.catch((error: unknown) => ({ failed: String(error) }));
    return [asked, answer !== null && typeof answer === "object" && "cursor" in answer ? omitCursor(answer) : answer];
  });
  return fromJson(toJson(Object.fromEntries(await Promise.all(entries))));
}

function omitCursor(page: object): object {
  return Object.fromEntries(Object.entries(page).filter(([key]) => key !== "cursor"));
}

export function failuresIn(readings: Readings): [string, unknown][] {
  return Object.entries(readings).filter(([, answer]) => typeof answer === "object" && answer && "failed" in answer);
}

export async function readChain(cast: Cast, world: World): Promise<Readings> {
  const readings = await readShared(cast, world);
  // The admin is left out, since an upgrade changes its balance.
  for (const person of ["alice", "bobby", "carol", "david"] as const) {
    const own = await readUser(cast.admin, cast[person].address);
    for (const [asked, answer] of Object.entries(own)) readings[`${person}'s ${asked}`] = answer;
  }
  return readings;
}

function readUser(kit: FindKit, user: string): Promise<Readings> {
  return gather({
    status: kit.profiles.status(user),
    leases: kit.names.leases({ user }),
    followers: kit.profiles.followers({ user }),
    following: kit.profiles.following({ user }),
    bans: kit.profiles.banned({ user }),
    counts: kit.profiles.counts(user),
    balances: kit.assets.balances(user),
    collections: kit.assets.collections({ user }),
    orders: kit.market.orders({ user }),
    bids: kit.market.bids({ user }),
    inbox: kit.inbox.list({ user }),
    thoughts: kit.thoughts.list({ author: user }),
    credit: kit.rent.credit(user),
  });
}

function readShared({ admin: kit }: Cast, { nfts, orders, thoughts, packs, forged }: World): Promise<Readings> {
  const id = thoughts.post;
  return gather({
    statuses: kit.names.statusMany([...NAMES, ...WAYS.map(nameFor)]),
    resolved: kit.names.resolveMany([...NAMES, "pay.alice.find"]),
    primaries: kit.names.reverseLookupMany(["alice", "bobby", "carol"]),
    premium: kit.names.quote({ name: "premium" }),
    "no premium": kit.names.quote({ name: "forgotten" }),
    prices: kit.names.prices(),
    records: kit.names.records("alice"),
    addresses: kit.names.addresses("alice"),
    subnames: kit.names.subnames({ name: "alice" }),
    display: kit.names.display("alice"),
    guardian: kit.names.safety("guarded"),
    recovery: kit.names.safety("recovering"),
    namespaces: kit.namespaces.all(),
    reservation: kit.namespaces.reservation("kept.moca"),
    overrides: kit.profiles.get("alice", { app: "game" }),
    relation: kit.profiles.relation({ user: "bobby", other: "carol" }),
    related: kit.accounts.list("alice"),
    issuers: kit.credentials.issuers(),
    credentials: kit.credentials.list({ user: "alice" }),
    roles: kit.admin.roles(),
    fees: kit.admin.fees(),
    state: kit.admin.state(),
    tokens: kit.tokens.accepted().then((all) => keyed(all, ({ alias }) => alias)),
    catalog: kit.assets.catalog({}).then(({ items }) => keyed(items, ({ alias }) => alias)),
    platform: kit.tenants.platform().then((platform) => ({ ...platform, ways: keyed(platform.ways, String) })),
    tenant: kit.tenants.get("shop"),
    "tenant's ban": kit.tenants.isBanned({ tenant: "shop", user: kit.address }),
    "tenant's book": kit.market.book({ tenant: "shop" }),
    book: kit.market.book({}),
    orders: kit.market.getMany(Object.values(orders)),
    "orders for a name": kit.market.ordersFor({ asset: { name: nameFor("offerEscrow") } }),
    payout: kit.market.quote({ orderId: orders.tenant }),
    nfts: kit.assets.nfts({ user: "alice", collection: nfts[0]?.type ?? "" }),
    forged: kit.assets.details({ user: "alice", asset: forged[0] as World["forged"][number] }),
    forge: kit.forge.collection("alice"),
    vouchers: kit.assets.nfts({ user: "bobby", collection: "NameVoucher" }),
    collected: kit.assets.nfts({ user: "bobby", collection: "FindThoughtNFT" }),
    "sealed packs": kit.assets.nfts({ user: "bobby", collection: "FindPack" }),
    drop: kit.packs.get(packs.dropId),
    openings: kit.packs.openings({ user: "bobby" }),
    thoughts: kit.thoughts.getMany(Object.values(thoughts)),
    replies: kit.thoughts.replies({ id }),
    mirrors: kit.thoughts.mirrors({ id }),
    reactions: kit.thoughts.reactions({ id }),
    favourites: kit.thoughts.favourites({ user: "bobby" }),
  });
}

/** Listings are those in dollars, since the index lowers the falling price in FLOW as the wall clock runs. */
export function readIndex({ search }: FindKit, { thoughts }: World): Promise<Readings> {
  return gather({
    profiles: search.profiles({}),
    "by wallet": search.profiles({ identity: "wallet:0x", sort: "displayName" }),
    humans: search.profiles({ human: true, tags: ["art"] }),
    stats: search.profileStats({ groupBy: ["tags", "mainRole"], summarize: ["human"] }),
    names: search.names({}),
    listings: search.listings({ token: "USD" }),
    sales: search.sales({}),
    market: search.marketStats({ collection: "name" }),
    feed: search.feed({}),
    followed: search.feed({ followedBy: "bobby" }),
    thread: search.thread({ id: thoughts.post }),
    "alice's notifications": search.notifications({ user: "alice" }),
    "carol's notifications": search.notifications({ user: "carol" }),
  });
}
