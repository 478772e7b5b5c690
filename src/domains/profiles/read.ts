import type { Client, ReadOptions } from "../../client/client";
import { query } from "../../client/reading/query";
import { userFor } from "../../client/signing/users";
import * as portable from "../../generated/portable";
import * as cadence from "../../generated/profiles";
import type { User } from "../../values/name";
import { list as relatedAccounts } from "../accounts";
import { resolve } from "../names";
import type { MainRole, OpenTo } from "./edit";

export interface Profile extends cadence.FindReportsUserProfile {
  mainRole: MainRole | null;
  openTo: OpenTo | null;
}

export interface Status extends cadence.Status {
  profile: Profile | null;
}

/** Null if the user has no profile. With `app`, that app's overrides apply. */
export async function get(
  client: Client,
  user: User,
  options: { app?: string } & ReadOptions = {},
): Promise<Profile | null> {
  const args = { user: userFor(client, user), app: options.app };
  if (client.deployment !== "public") return (await query(client, cadence.getProfile, args, options)) as Profile | null;
  const found = await query(client, portable.getProfile, args, options);
  if (found === null) return null;
  const { followers, following, links, ...report } = found.report;
  return {
    ...report,
    findName: found.findName,
    links: Object.values(links),
    location: "",
    mainRole: null,
    openTo: null,
    isPrivate: found.isPrivate,
    followerCount: followers.length,
    followingCount: following.length,
  };
}

/** All that is known of a user, in one script. Null for a name that does not resolve. */
export async function status(client: Client, user: User, options: ReadOptions = {}): Promise<Status | null> {
  if (client.deployment === "public") return publicStatus(client, user, options);
  return (await query(client, cadence.getStatus, { user: userFor(client, user) }, options)) as Status | null;
}

async function publicStatus(client: Client, user: User, options: ReadOptions): Promise<Status | null> {
  const address = await resolve(client, user, options);
  if (address === null) return null;
  const [profile, leases, accounts, [findName = null]] = await Promise.all([
    get(client, address, options),
    query(client, portable.getLeases, { user: address }, options),
    relatedAccounts(client, address, options),
    query(client, portable.reverseLookup, { addresses: [address] }, options),
  ]);
  const followTerms = { closed: false, price: "0", token: null, period: null };
  return {
    address,
    findName,
    profile,
    leases,
    accounts,
    credentials: [],
    delegates: {},
    followTerms,
    inboxCount: 0,
    orderCount: 0,
    bidCount: 0,
  };
}
