import type { EditOptions } from "../../domains/profiles";
import { invalid } from "../../values/error";
import type { TestAccount } from "./accounts";
import type { Devnet } from "./devnet";
import type { MintedNft } from "./nfts";

const PROFILES = {
  alice: { name: "Alice", mainRole: "creator", location: "Bergen", description: "Paints harbours at dawn." },
  bobby: {
    name: "Bobby",
    mainRole: "investor",
    location: "Lagos",
    description: "Collects anything with a boat in it.",
  },
  carol: { name: "Carol", mainRole: "engineering", location: "Kyoto", description: "Builds markets, bids late." },
  david: { name: "David", mainRole: "community", location: "Quito", description: "New here, and looking around." },
} satisfies Record<string, EditOptions>;

export type DemoName = keyof typeof PROFILES;

export interface Demo {
  /** By the name that each holds. */
  accounts: Record<DemoName, TestAccount>;
  /** Three of alice's, then two of bobby's. */
  nfts: MintedNft[];
  /** An NFT for USD, an NFT for FLOW, and the name "harbour". */
  listings: bigint[];
  /** Of bobby's first NFT, with a bid by carol. */
  auction: bigint;
  /** Two posts, then two replies to the first. */
  thoughts: bigint[];
}

/** Fills a devnet with people who have names, profiles, follows, NFTs, orders and thoughts. Call it once. */
export async function seedDemo(net: Devnet): Promise<Demo> {
  if (typeof net?.createAccounts !== "function") {
    throw invalid("seedDemo takes what startDevnet() resolves to. Is an await missing?");
  }
  const names = Object.keys(PROFILES) as DemoName[];
  const created = await net.createAccounts(names.length);
  const accounts = Object.fromEntries(names.map((name, at) => [name, created[at]])) as Demo["accounts"];
  const { alice, bobby, carol, david } = accounts;
  for (const name of names) {
    await accounts[name].kit.names.register({ name, maxAmount: "5" });
    await accounts[name].kit.profiles.edit(PROFILES[name]);
  }
  await alice.kit.profiles.follow({ users: ["bobby"] });
  await bobby.kit.profiles.follow({ users: ["alice", "carol"] });
  await carol.kit.profiles.follow({ users: ["alice", "bobby"] });
  await david.kit.profiles.follow({ users: ["alice"] });

  const royalties = [{ receiver: alice.address, cut: "0.05" }];
  const paint = (to: DemoName, name: string): Promise<MintedNft> => net.mintNft({ to, name, royalties });
  const nfts = [
    await paint("alice", "Morning Ferry"),
    await paint("alice", "Low Tide"),
    await paint("alice", "Red Buoy"),
    await paint("bobby", "Night Crossing"),
    await paint("bobby", "Dry Dock"),
  ] as const;
  await carol.kit.names.register({ name: "harbour", maxAmount: "5" });
  const listings = [
    await alice.kit.market.list({ asset: nfts[0], price: "25" }),
    await alice.kit.market.list({ asset: nfts[1], price: "40", token: "FLOW" }),
    await carol.kit.market.list({ asset: { name: "harbour" }, price: "60" }),
  ];
  const { orderId: auction } = await bobby.kit.market.auction({
    asset: nfts[3],
    startPrice: "10",
    duration: { days: 7 },
  });
  await carol.kit.market.bid({ orderId: auction, amount: "12" });

  const post = await alice.kit.thoughts.publish({
    header: "Two new harbours",
    body: "Both are for sale.",
    nft: nfts[0],
  });
  const thoughts = [
    post,
    await bobby.kit.thoughts.publish({ header: "Making room", body: "Night Crossing is up for auction this week." }),
    await carol.kit.thoughts.publish({ replyTo: post.thoughtId, body: "The light on that ferry!" }),
    await david.kit.thoughts.publish({ replyTo: post.thoughtId, body: "Will Red Buoy be listed too?" }),
  ];
  return {
    accounts,
    nfts: [...nfts],
    listings: listings.map(({ orderId }) => orderId),
    auction,
    thoughts: thoughts.map(({ thoughtId }) => thoughtId),
  };
}
