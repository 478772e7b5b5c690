import type { Client, ReadOptions } from "../../../client/client";
import { withPublicFind } from "../../../client/parties";
import type { Position } from "../../../client/reading/pages";
import { query } from "../../../client/reading/query";
import { notOnPublicFind } from "../../../client/seam/refusal";
import { nameFor, userFor } from "../../../client/signing/users";
import * as cadence from "../../../generated/publicOrders";
import { FindKitError } from "../../../values/error";
import type { User } from "../../../values/name";
import { PUBLIC_MARKETS, type PublicMarket } from "../../../values/publicOrder";
import { isNft, requireHolder } from "../assets";
import type { Order, SubjectOptions } from "../orderTypes";
import { ordersAt } from "./listings";

type OfUser = { user: User } & ReadOptions;

interface OrderPage {
  items: Order[];
  cursor: bigint | null;
}

const OFFERS = PUBLIC_MARKETS.filter((market) => market.includes("Offer"));
const AUCTIONS = PUBLIC_MARKETS.filter((market) => market.includes("Auction"));
const LISTINGS = PUBLIC_MARKETS.filter((market) => !OFFERS.includes(market));

export async function wholeBook(): Promise<never> {
  throw new FindKitError(
    "NOT_ON_THIS_DEPLOYMENT",
    "market.book does not work on the public .find deployment, where each listing lies in its seller's account. " +
      "Use `kit.search`, whose index follows the market's events.",
  );
}

export async function madeBy(client: Client, options: OfUser, position: Position): Promise<OrderPage> {
  const { address, places } = await placesOf(client, options, LISTINGS, OFFERS);
  const { items, cursor } = await pageAt(client, places, position, options);
  return { items: items.filter(({ maker }) => maker === address), cursor };
}

export async function ledBy(client: Client, options: OfUser, position: Position): Promise<OrderPage> {
  const { address, places } = await placesOf(client, options, [], AUCTIONS);
  const { items, cursor } = await pageAt(client, places, position, options);
  return { items: items.filter(({ buyer }) => buyer === address), cursor };
}

export async function forAsset(
  client: Client,
  options: SubjectOptions & ReadOptions,
  position: Position,
): Promise<OrderPage> {
  if ("collection" in options) throw notOnPublicFind("An offer on a whole collection");
  const { asset, holder } = options;
  const onPublic = withPublicFind(client);
  const places = isNft(asset)
    ? query(
        onPublic,
        cadence.getPlacesOfNft,
        { holder: userFor(client, requireHolder(holder)), nftType: asset.type, nftId: asset.id },
        options,
      )
    : query(onPublic, cadence.getPlacesOfName, { name: nameFor(client, asset.name) }, options);
  return pageAt(client, await places, position, options);
}

function placesOf(client: Client, options: OfUser, listedIn: string[], bidIn: string[]): Promise<cadence.UserPlaces> {
  const args = { user: userFor(client, options.user), listedIn, bidIn };
  return query(withPublicFind(client), cadence.getPlacesOfUser, args, options);
}

/** The cursor is a rank, so an order that closes between two pages makes none of the others be skipped. */
async function pageAt(
  client: Client,
  all: cadence.Place[],
  { cursor, limit }: Position,
  options: ReadOptions,
): Promise<OrderPage> {
  const remaining = all
    .filter(
      ({ market, rank }) => PUBLIC_MARKETS.some((known) => known === market) && (cursor === null || rank < cursor),
    )
    .sort((a, b) => Number(b.rank - a.rank));
  const page = remaining.slice(0, limit);
  const places = page.map(({ market, holder, subject }) => ({
    market: market as PublicMarket,
    holder,
    subject: market.includes("Lease") ? subject : BigInt(subject),
  }));
  return {
    items: await ordersAt(client, places, options),
    cursor: remaining.length > limit ? (page.at(-1)?.rank ?? null) : null,
  };
}
