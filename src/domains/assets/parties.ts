import type { Client, ReadOptions } from "../../client/client";
import { withParties } from "../../client/parties";
import { unlessBroken } from "../../client/reading/isolate";
import { query } from "../../client/reading/query";
import * as cadence from "../../generated/parties";
import { type Address, typeIn } from "../../values/address";
import type { Amount } from "../../values/amount";

/** A listing in another party's market. Checking `market`, which is its contract's name, narrows it. */
export type OtherListing =
  | ({ market: "NFTStorefront" } & cadence.FirstStorefrontListing)
  | ({ market: "Flowty" } & cadence.FlowtyLoan)
  | ({ market: "FlowtyRentals" } & cadence.FlowtyRental)
  | { market: "FlovatarMarketplace"; price: Amount; token: string };

type Market = OtherListing["market"];

export interface OtherListings {
  /** Up to 100 open ones from each market. */
  otherListings: OtherListing[];
  /** The markets that could not be read, since their contract is missing or aborts. */
  brokenMarkets: Market[];
}

interface Nft {
  type: string;
  id: bigint;
  owner: Address;
}

/** Those that leave the NFT with its holder. */
export function listingsOfHeld(client: Client, nft: Nft, options: ReadOptions): Promise<OtherListings> {
  const knowing = withParties(client);
  const args = { address: nft.owner, nftType: nft.type, id: nft.id };
  return fromEach(knowing, {
    NFTStorefront: () => query(knowing, cadence.getFirstStorefrontListings, args, options),
    Flowty: () => query(knowing, cadence.getFlowtyLoans, args, options),
    FlowtyRentals: () => query(knowing, cadence.getFlowtyRentals, args, options),
  });
}

/** Flovatar's market takes an NFT out of its holder's collection, and deals in no other's. */
export function listingsOfFlovatar(client: Client, nft: Nft, options: ReadOptions): Promise<OtherListings> {
  const knowing = withParties(client);
  const { contracts } = knowing;
  const isOf = (name: string): boolean => nft.type === `A.${contracts.FlovatarMarketplace?.slice(2)}.${name}.NFT`;
  const args = { address: nft.owner, id: nft.id, isComponent: isOf("FlovatarComponent") };
  return fromEach(knowing, {
    async FlovatarMarketplace() {
      if (!args.isComponent && !isOf("Flovatar")) return [];
      const price = await query(knowing, cadence.getFlovatarPrice, args, options);
      return price === null ? [] : [{ price, token: typeIn(contracts, "FlowToken", "Vault") }];
    },
  });
}

type Readers = { [Each in Market]?: () => Promise<Omit<Extract<OtherListing, { market: Each }>, "market">[]> };

/** One script a market, so that one that is broken hides no other. */
async function fromEach(client: Client, readers: Readers): Promise<OtherListings> {
  const known = (Object.entries(readers) as [Market, () => Promise<object[]>][]).filter(
    ([market]) => market in client.contracts,
  );
  const read = await Promise.all(known.map(async ([market, list]) => ({ market, found: await unlessBroken(list()) })));
  return {
    otherListings: read.flatMap(({ market, found }) =>
      (found ?? []).map((one) => ({ market, ...one }) as OtherListing),
    ),
    brokenMarkets: read.filter(({ found }) => found === null).map(({ market }) => market),
  };
}
