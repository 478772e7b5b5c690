import type { Client, ReadOptions } from "../../../client/client";
import { withPublicFind } from "../../../client/parties";
import { pageOf, type Position } from "../../../client/reading/pages";
import { query } from "../../../client/reading/query";
import * as portable from "../../../generated/portable";
import type {
  FindFollowsTerms,
  FindReportsUserProfile,
  Follow,
  FollowCounts,
  Relation,
  Status,
} from "../../../generated/profiles";
import { getPlacesOfUser } from "../../../generated/publicOrders";
import * as cadence from "../../../generated/publicProfiles";
import type { Address } from "../../../values/address";
import { FindKitError, quote } from "../../../values/error";
import type { User } from "../../../values/name";
import { PUBLIC_MARKETS } from "../../../values/publicOrder";
import { list as relatedAccounts } from "../../accounts";
import { resolve, reverseLookup } from "../../names";

export async function profileOf(
  client: Client,
  user: string,
  options: ReadOptions,
): Promise<FindReportsUserProfile | null> {
  const found = await query(client, cadence.getProfile, { user }, options);
  if (found === null) return null;
  const { followers, following, links, ...report } = found.report;
  return {
    ...report,
    findName: found.findName,
    links: Object.entries(links).map(([key, link]) => (key === link.title ? link : { ...link, key })),
    location: "",
    mainRole: null,
    openTo: null,
    isPrivate: found.isPrivate,
    followerCount: followers.length,
    followingCount: following.length,
  };
}

export async function statusOf(client: Client, user: User, options: ReadOptions): Promise<Status | null> {
  const address = await resolve(client, user, options);
  if (address === null) return null;
  const [profile, leases, accounts, findName, trades] = await Promise.all([
    profileOf(client, address, options),
    query(client, portable.getLeases, { user: address }, options),
    relatedAccounts(client, address, options),
    reverseLookup(client, address, options),
    tradeCounts(client, address, options),
  ]);
  return {
    address,
    findName,
    profile,
    leases,
    accounts,
    credentials: [],
    delegates: {},
    followTerms: openAndFree(),
    // Payments go straight to a vault there, or fail.
    inboxCount: 0,
    ...trades,
  };
}

/** An offer lies among its maker's bids, and among the listings of the asset's holder. */
async function tradeCounts(
  client: Client,
  user: Address,
  options: ReadOptions,
): Promise<Pick<Status, "orderCount" | "bidCount">> {
  const listedIn = PUBLIC_MARKETS.filter((market) => !market.includes("Offer"));
  const count = async (markets: { listedIn: string[]; bidIn: string[] }): Promise<number> =>
    (await query(withPublicFind(client), getPlacesOfUser, { user, ...markets }, options)).places.length;
  const [orderCount, bidCount] = await Promise.all([
    count({ listedIn, bidIn: PUBLIC_MARKETS.filter((market) => market.includes("Offer")) }),
    count({ listedIn: [], bidIn: listedIn.filter((market) => market.includes("Auction")) }),
  ]);
  return { orderCount, bidCount };
}

export async function termsOf(client: Client, user: string, options?: ReadOptions): Promise<FindFollowsTerms> {
  if ((await resolve(client, user, options)) !== null) return openAndFree();
  throw new FindKitError("NAME_NOT_REGISTERED", `${quote(user)} does not resolve to an account.`);
}

function openAndFree(): FindFollowsTerms {
  return { closed: false, price: "0", token: null, period: null };
}

export async function bannedBy(
  client: Client,
  user: string,
  position: Position,
  options: ReadOptions,
): Promise<{ items: Address[]; cursor: bigint | null }> {
  return pageOf((await query(client, cadence.getBanned, { user }, options)).sort(), position);
}

export async function countsOf(client: Client, user: string, options?: ReadOptions): Promise<FollowCounts> {
  const report = (await query(client, cadence.getProfile, { user }, options))?.report;
  return { followers: report?.followers.length ?? 0, following: report?.following.length ?? 0 };
}

export function relationOf(
  client: Client,
  users: { user: string; other: string },
  options: ReadOptions,
): Promise<Relation> {
  return query(client, cadence.getRelation, users, options);
}

export async function followsOf(
  client: Client,
  { user, side }: { user: string; side: "followers" | "following" },
  position: Position,
  options: ReadOptions,
): Promise<{ items: Follow[]; cursor: bigint | null }> {
  const friends = (await query(client, cadence.getProfile, { user }, options))?.report[side] ?? [];
  return pageOf(
    friends.map((friend) => ({ ...friend, validUntil: null })),
    position,
  );
}
