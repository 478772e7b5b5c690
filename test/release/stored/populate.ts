// This file runs on a release's own client, so it can use only what every release has.
import type { Devnet, MintedNft, TestAccount } from "findkit/testing";
import type { Cast } from "./cast";

export const WAYS = ["sale", "auctionEscrow", "auctionSoft", "offerEscrow", "offerSoft"] as const;
export const SECRET = "a secret of some length";
const IMAGE = "https://example.com/image.png";

type Way = (typeof WAYS)[number];

/** The ids of what `populate` made. */
export interface World {
  nfts: MintedNft[];
  orders: Record<`${"nft" | "name"} ${Way}` | "collection" | "accepted" | "tenant", bigint> & { falling?: bigint };
  thoughts: Record<"post" | "reply" | "mirror" | "hidden" | "deleted", bigint>;
  vouchers: Record<"held" | "inInbox", bigint>;
  packs: Record<"dropId" | "sealedId" | "openingId", bigint>;
  forged: MintedNft[];
}

export const FORGE_JOB = {
  name: "alice",
  items: [{ title: "Moth", thumbnail: IMAGE, editions: 7, traits: { wings: "4" } }],
  royalties: [{ receiver: "alice", cut: "0.05" }],
};

/** Alice, Bobby, Carol and David. David has no vault for dollars, so that what he is sent waits in his inbox. */
export async function createPeople(net: Devnet): Promise<TestAccount[]> {
  return [...(await net.createAccounts(3)), await net.createAccount({ usd: null })];
}

/** Makes one of everything. A live deployment's clock cannot be moved or stopped, so there nothing has lapsed. */
export async function populate(net: Devnet, cast: Cast, target: "devnet" | "live"): Promise<World> {
  if (target === "devnet") await lapseNames(net, cast);
  await makeNames(cast);
  await makeNamespace(cast);
  await makeIdentities(cast);
  const royalties = [{ receiver: cast.carol.address, cut: "0.05" }];
  const nfts = await net.mintNfts(9, { to: cast.alice.address, royalties });
  const orders = await makeOrders(cast, nfts);
  if (target === "devnet") orders.falling = await makeFallingSale(net, cast, nfts[8] as MintedNft);
  const thoughts = await makeThoughts(cast, nfts[0] as MintedNft);
  return { nfts, orders, thoughts, vouchers: await makeDeliveries(cast), ...(await makeLaunch(cast)) };
}

/** Stops the clock for good, so that a saved chain reads the same on any later day. */
async function lapseNames(net: Devnet, { carol }: Cast): Promise<void> {
  await net.freezeTime();
  for (const [name, days] of Object.entries({ forgotten: 100, premium: 50, expired: 406 })) {
    await carol.names.register({ name, maxAmount: "5" });
    await net.advanceTime({ days });
  }
}

async function makeNames({ alice, bobby, carol }: Cast): Promise<void> {
  for (const name of ["alice", "guarded", "recovering", ...WAYS.map(nameFor)]) {
    await alice.names.register({ name, maxAmount: "5" });
  }
  await bobby.names.register({ name: "bobby", years: 2, maxAmount: "10" });
  await carol.names.register({ name: "carol", maxAmount: "5" });
  await alice.names.setPrimary({ name: "alice" });
  await alice.names.setRecords({ name: "alice", records: { url: "https://example.com", motto: "Blåbær 🫐" } });
  await alice.names.setAddresses({ name: "alice", addresses: { ethereum: `0x${"ab".repeat(20)}` } });
  await alice.names.setSubnames({ name: "alice", subnames: { pay: "bobby" } });
  await alice.names.lock({ name: "guarded" });
  await alice.names.requestUnlock({ name: "guarded" });
  await alice.names.setRecovery({ name: "recovering", recovery: carol.address });
  await carol.names.requestRecovery({ name: "recovering" });
}

export function nameFor(way: Way): string {
  return `by-${way.toLowerCase()}`;
}

async function makeNamespace({ admin, bobby, carol }: Cast): Promise<void> {
  const namespace = "moca";
  await admin.admin.createNamespace({ namespace, operator: "carol", prices: { 3: "2" } });
  await bobby.names.register({ name: "bobby.moca", maxAmount: "2" });
  await carol.namespaces.setPolicies({ namespace, policies: ["reserved", "commitReveal"] });
  await carol.namespaces.setRegistrars({ namespace, registrars: ["carol"] });
  await carol.namespaces.reserve({ names: ["kept.moca"], claimant: "bobby" });
  await bobby.names.commit({ name: "kept.moca", secret: SECRET });
}

async function makeIdentities({ admin, alice, bobby, carol, david }: Cast): Promise<void> {
  const links = { site: { url: "https://example.com" } };
  await alice.profiles.edit({ name: "Alice", description: "Paints.", tags: ["art"], mainRole: "creator", links });
  await alice.profiles.setOverrides({ app: "game", name: "Ace" });
  await alice.profiles.setWallet({ token: "USD", name: "Savings" });
  await alice.profiles.setDelegate({ delegate: "carol", rights: ["edit", "post"] });
  await alice.profiles.ban({ users: [david.address] });
  await carol.profiles.setFollowTerms({ price: "2", token: "USD", period: { days: 30 } });
  await bobby.profiles.follow({ users: ["alice", "carol"], tags: ["friend"], maxAmount: "2" });
  await alice.accounts.add({ name: "cold", address: bobby.address });
  await bobby.accounts.add({ name: "main", address: alice.address });
  await admin.admin.approveIssuer({ issuer: "carol", name: "Checks" });
  await carol.credentials.attest({ user: "alice", slug: "human", category: "check", value: 1 });
  await admin.admin.grantRole({ role: "treasurer", to: "carol" });
}

/** Alice sells and Bobby buys, at 10 dollars. */
async function makeOrders({ admin, alice, bobby, carol }: Cast, nfts: MintedNft[]): Promise<World["orders"]> {
  async function open(way: Way, asset: MintedNft | { name: string }): Promise<bigint> {
    const escrowed = way.endsWith("Escrow");
    if (way === "sale") return (await alice.market.list({ asset, price: "10" })).orderId;
    if (way.startsWith("offer")) {
      return (await bobby.market.offer({ asset, holder: "alice", amount: "10", escrowed })).orderId;
    }
    const { orderId } = await alice.market.auction({ asset, startPrice: "5", escrowed });
    await bobby.market.bid({ orderId, amount: "10" });
    return orderId;
  }
  const orders = {} as World["orders"];
  for (const [at, way] of WAYS.entries()) {
    orders[`nft ${way}`] = await open(way, nfts[at] as MintedNft);
    orders[`name ${way}`] = await open(way, { name: nameFor(way) });
  }
  const [accepted, inShop] = nfts.slice(6) as [MintedNft, MintedNft];
  orders.collection = (await bobby.market.offer({ collection: accepted.type, amount: "10" })).orderId;
  orders.accepted = await open("offerSoft", accepted);
  await alice.market.accept({ orderId: orders.accepted });

  const tenant = "shop";
  await admin.admin.createTenant({ tenant, operator: "carol" });
  await carol.tenants.accept({ tenant });
  await carol.tenants.setOption({ tenant, option: "art", cuts: [{ receiver: "carol", rate: "0.1" }] });
  await carol.tenants.setDenyRule({ tenant, rule: "no-names", assetTypes: ["name"] });
  await carol.tenants.ban({ tenant, users: [admin.address] });
  orders.tenant = (await alice.market.list({ tenant, asset: inShop, price: "10", reservedFor: "bobby" })).orderId;

  await carol.names.register({ name: "traded", maxAmount: "5" });
  const { orderId } = await carol.market.list({ asset: { name: "traded" }, price: "7" });
  await bobby.market.buy({ orderId, maxAmount: "7" });
  return orders;
}

/** Half way down, at 15 FLOW. */
async function makeFallingSale(net: Devnet, { alice }: Cast, asset: MintedNft): Promise<bigint> {
  const falling = { to: "10", over: { hours: 2 } };
  const { orderId } = await alice.market.list({ asset, price: "20", token: "FLOW", falling });
  await net.advanceTime({ hours: 1 });
  return orderId;
}

async function makeThoughts({ alice, bobby, carol }: Cast, nft: MintedNft): Promise<World["thoughts"]> {
  const medias = [{ url: IMAGE, mediaType: "image/png" }];
  const content = { header: "Harbours", body: "Two new ones.", tags: ["art"], medias, nft };
  const { thoughtId: post } = await alice.thoughts.publish({ ...content, audience: { reply: "followers" } });
  const { thoughtId: reply } = await bobby.thoughts.publish({ body: "Lovely.", replyTo: post });
  const { thoughtId: mirror } = await carol.thoughts.mirror({ id: post });
  const { thoughtId: hidden } = await alice.thoughts.publish({ body: "Not yet." });
  const { thoughtId: deleted } = await alice.thoughts.publish({ body: "Never mind." });
  await alice.thoughts.hide({ id: hidden });
  await alice.thoughts.remove({ id: deleted });
  await bobby.thoughts.react({ id: post, reaction: "fire" });
  await bobby.thoughts.favourite({ id: post });
  await alice.thoughts.setCollectTerms({ id: post, price: "1", limit: 2 });
  await bobby.thoughts.collect({ id: post, maxAmount: "1" });
  return { post, reply, mirror, hidden, deleted };
}

async function makeDeliveries({ admin, alice, bobby, david }: Cast): Promise<World["vouchers"]> {
  await alice.names.pay({ to: david.address, amount: "3", token: "USD" });
  await alice.rent.addCredit({ user: david.address, amount: "0.5" });
  const { voucherId: held } = await admin.vouchers.mint({ to: "bobby", minLength: 4 });
  const { items } = await bobby.inbox.list({ user: "bobby" });
  if (items.length > 0) await bobby.inbox.claim({ ids: items.map(({ id }) => id) });
  const { voucherId: inInbox } = await admin.vouchers.mint({ to: david.address, minLength: 5 });
  return { held, inInbox };
}

async function makeLaunch({ alice, bobby }: Cast): Promise<Pick<World, "packs" | "forged">> {
  await alice.names.buyAddon({ name: "alice", addon: "forge", maxAmount: "50" });
  await alice.forge.describe({ name: "alice", title: "Insects", squareImage: IMAGE });
  const { nfts: forged } = await alice.forge.mint(FORGE_JOB);
  const { dropId } = await alice.packs.create({ name: "Moths", image: IMAGE, packSize: 2 });
  await alice.packs.fill({ dropId, collection: "FindForgeNFT", ids: forged.slice(1).map(({ id }) => id) });
  await alice.packs.launch({ dropId, phases: [{ price: "4", allowList: true }] });
  await alice.packs.allow({ dropId, phase: 0, users: ["bobby"] });
  const [sealedId, packId] = (await bobby.packs.buy({ dropId, count: 2, maxAmount: "8" })).packIds as [bigint, bigint];
  const { openingId } = await bobby.packs.commit({ packId });
  return { packs: { dropId, sealedId, openingId }, forged };
}
