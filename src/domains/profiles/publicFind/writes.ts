import { build, type Built, type Transaction } from "../../../client/cadence/source";
import type { Client } from "../../../client/client";
import { refuseOptions } from "../../../client/seam/refusal";
import { userFor } from "../../../client/signing/users";
import type { Batch, SplitReceipt } from "../../../client/writes/batchWrite";
import { publicSplitWrite, publicWholeWrite } from "../../../client/writes/publicBatch";
import { publicWrite, type Write } from "../../../client/writes/write";
import * as cadence from "../../../generated/publicProfiles";
import { toUnits } from "../../../values/amount";
import { batchOf } from "../../../values/changes";
import type { User } from "../../../values/name";
import type { TokenName } from "../../../values/token";
import {
  type Delegated,
  type EditOptions,
  type FollowOptions,
  linkArguments,
  type Users,
  type WalletOptions,
} from "../options";

const UNITS_A_USER = 300;

export const edit = publicWrite((client, options: EditOptions) => {
  const { onBehalfOf, location, mainRole, openTo } = options;
  // A form that gives back what it read has an empty location, which is so already.
  refuseOptions({ onBehalfOf, location: location === "" ? null : location, mainRole, openTo });
  const text = (given: string | null | undefined): string | undefined => (given === null ? "" : given);
  return build(client, cadence.editProfile, {
    ...linkArguments(options.links),
    createdAt: options.createdAt ?? "find",
    name: text(options.name),
    description: text(options.description),
    avatar: text(options.avatar),
    gender: text(options.gender),
    tags: options.tags,
    isPrivate: options.isPrivate,
    allowStoringFollowers: options.allowStoringFollowers,
  });
});

export const setWallet = publicWrite((client, { token, name, receiver, path, tags = [] }: WalletOptions) =>
  build(client, cadence.setWallet, {
    token,
    name,
    tags,
    path: path?.replace(/^\/public\//, ""),
    receiver: receiver === undefined || receiver === null ? null : userFor(client, receiver),
  }),
);

export const removeWallet = publicWrite((client, options: { token: TokenName }) =>
  build(client, cadence.removeWallet, options),
);

export const follow = publicWholeWrite((client, { users, tags = [], maxAmount, renew, onBehalfOf }: FollowOptions) => {
  refuseOptions({ onBehalfOf, renew: renew || null });
  // Following is free there, which is within any amount that is well formed.
  toUnits(maxAmount ?? "0");
  return eachOf(client, users, (some) => build(client, cadence.follow, { users: some, tags }));
});

export const unfollow = publicWholeWrite((client, { users, onBehalfOf }: Users & Delegated) => {
  refuseOptions({ onBehalfOf });
  return eachOf(client, users, (some) => build(client, cadence.unfollow, { users: some }));
});

export const removeFollowers = onUsers(cadence.removeFollowers);

export const ban = onUsers(cadence.ban);

export const unban = onUsers(cadence.unban);

/* @__NO_SIDE_EFFECTS__ */
function onUsers(transaction: Transaction<{ users: readonly string[] }>): Write<Users, SplitReceipt> {
  return publicSplitWrite((client, { users }: Users) =>
    eachOf(client, users, (some) => build(client, transaction, { users: some })),
  );
}

function eachOf(client: Client, users: readonly User[], buildFor: (some: readonly string[]) => Built): Batch<string> {
  const items = batchOf("users", users, 100).map((user) => userFor(client, user));
  return { noun: "users", items, unitsEach: UNITS_A_USER, build: buildFor };
}
