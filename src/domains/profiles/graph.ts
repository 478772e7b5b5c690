import { build, type Transaction } from "../../client/cadence/source";
import type { Client, ReadOptions } from "../../client/client";
import { list, type List, type Position } from "../../client/reading/pages";
import { query } from "../../client/reading/query";
import { lazily } from "../../client/seam/lazily";
import { served } from "../../client/seam/served";
import { userFor } from "../../client/signing/users";
import { type SplitReceipt, splitWrite, wholeWrite } from "../../client/writes/batchWrite";
import { FOREIGN_UNITS } from "../../client/writes/fit";
import { servedWrite, type Write, write } from "../../client/writes/write";
import * as cadence from "../../generated/profiles";
import type { Address } from "../../values/address";
import type { Amount } from "../../values/amount";
import { batchOfUsers } from "../../values/changes";
import { normalizeOptionalUser, type User } from "../../values/name";
import { type Duration, toSeconds } from "../../values/time";
import { DOLLAR_TOKEN, type TokenName } from "../../values/token";
import type { Delegated, FollowOptions, Users } from "./options";

export type FollowTerms = cadence.FindFollowsTerms;

export interface FollowTermsOptions {
  closed?: boolean;
  price?: Amount;
  /** Default "USD". */
  token?: TokenName;
  /** Makes it a subscription, of at least an hour. */
  period?: Duration;
}

type Side = "followers" | "following";

const UNITS_A_USER = 200;

const followsOf = served(
  (client, { user, side }: { user: string; side: Side }, position: Position, options: ReadOptions) =>
    query(client, cadence.getFollows, { user, list: side, ...position }, options),
  lazily(() => import("./publicFind/reads").then(({ followsOf }) => followsOf)),
);

const countsOf = served(
  (client, user: string, options?: ReadOptions) => query(client, cadence.getFollowCounts, { user }, options),
  lazily(() => import("./publicFind/reads").then(({ countsOf }) => countsOf)),
);

const relationOf = served(
  (client, users: { user: string; other: string }, options: ReadOptions) =>
    query(client, cadence.getRelation, users, options),
  lazily(() => import("./publicFind/reads").then(({ relationOf }) => relationOf)),
);

const bannedBy = served(
  (client, user: string, position: Position, options: ReadOptions) =>
    query(client, cadence.getBanned, { user, ...position }, options),
  lazily(() => import("./publicFind/reads").then(({ bannedBy }) => bannedBy)),
);

const termsOf = served(
  (client, user: string, options?: ReadOptions) => query(client, cadence.getFollowTerms, { user }, options),
  lazily(() => import("./publicFind/reads").then(({ termsOf }) => termsOf)),
);

/** Following someone again only changes the tags, and costs no fee. */
export const follow = servedWrite(
  wholeWrite(
    (client, { users, tags = [], maxAmount, token = DOLLAR_TOKEN, renew = false, onBehalfOf }: FollowOptions) => ({
      noun: "users",
      items: batchOfUsers(users),
      unitsEach: maxAmount === undefined ? UNITS_A_USER : FOREIGN_UNITS,
      build: (some: readonly string[]) =>
        build(client, cadence.follow, {
          follows: Object.fromEntries(some.map((user) => [user, tags])),
          onBehalfOf: normalizeOptionalUser(onBehalfOf),
          renew,
          token: maxAmount === undefined ? null : token,
          maxAmount: maxAmount ?? "0",
        }),
    }),
  ),
  () => import("./publicFind/writes").then(({ follow }) => follow),
);

export const unfollow = servedWrite(
  wholeWrite((client, { users, onBehalfOf }: Users & Delegated) => ({
    noun: "users",
    items: batchOfUsers(users),
    unitsEach: UNITS_A_USER,
    build: (unfollows: readonly string[]) =>
      build(client, cadence.unfollow, { unfollows, onBehalfOf: normalizeOptionalUser(onBehalfOf) }),
  })),
  () => import("./publicFind/writes").then(({ unfollow }) => unfollow),
);

/** They may follow again. */
export const removeFollowers = servedWrite(onUsers(cadence.removeFollowers), () =>
  import("./publicFind/writes").then(({ removeFollowers }) => removeFollowers),
);

/** Removes them as followers, and blocks their follows, replies, reactions and offers. */
export const ban = servedWrite(onUsers(cadence.ban), () => import("./publicFind/writes").then(({ ban }) => ban));

export const unban = servedWrite(onUsers(cadence.unban), () =>
  import("./publicFind/writes").then(({ unban }) => unban),
);

/** Replaces the signer's terms for new followers. `{}` is open and free. */
export const setFollowTerms = write(
  (client, { closed = false, price = "0", token = DOLLAR_TOKEN, period }: FollowTermsOptions) =>
    build(client, cadence.setFollowTerms, { closed, price, token, period: period && toSeconds(period) }),
);

export async function followTerms(client: Client, user: User, options?: ReadOptions): Promise<FollowTerms> {
  return termsOf(client, userFor(client, user), options);
}

/** Newest first. */
export const followers = follows("followers");

/** Newest first. */
export const following = follows("following");

/** Those whom a user has banned, newest first. */
export const banned = list<{ user: User }, Address>((client, options, position) =>
  bannedBy(client, userFor(client, options.user), position, options),
);

export async function counts(client: Client, user: User, options?: ReadOptions): Promise<cadence.FollowCounts> {
  return countsOf(client, userFor(client, user), options);
}

/** Whether two users follow or ban each other. */
export async function relation(
  client: Client,
  options: { user: User; other: User } & ReadOptions,
): Promise<cadence.Relation> {
  return relationOf(client, { user: userFor(client, options.user), other: userFor(client, options.other) }, options);
}

/* @__NO_SIDE_EFFECTS__ */
function onUsers(transaction: Transaction<{ users: readonly string[] }>): Write<Users, SplitReceipt> {
  return splitWrite((client, { users }: Users) => ({
    noun: "users",
    items: batchOfUsers(users),
    unitsEach: UNITS_A_USER,
    build: (some: readonly string[]) => build(client, transaction, { users: some }),
  }));
}

/* @__NO_SIDE_EFFECTS__ */
function follows(side: Side): List<{ user: User }, cadence.Follow> {
  return list((client, options, position) =>
    followsOf(client, { user: userFor(client, options.user), side }, position, options),
  );
}
