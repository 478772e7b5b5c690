import { build } from "../../client/cadence/source";
import type { Client, ReadOptions } from "../../client/client";
import { query } from "../../client/reading/query";
import { lazily } from "../../client/seam/lazily";
import { served } from "../../client/seam/served";
import { userFor } from "../../client/signing/users";
import { write } from "../../client/writes/write";
import * as cadence from "../../generated/tenants";
import type { Amount } from "../../values/amount";
import { batchOfUsers } from "../../values/changes";
import type { TradeRule } from "../../values/market";
import { normalizeUser, type User } from "../../values/name";

export type { Platform, Tenant } from "../../generated/tenants";

/** "deprecated" takes nothing new and lets open orders complete. "stopped" leaves only cancels and refunds. */
export type OptionStatus = "active" | "deprecated" | "stopped";

interface In {
  tenant: string;
}

export interface OptionOptions extends In, TradeRule {
  /** Its name, of up to 32 characters. */
  option: string;
  /** Default "active". */
  status?: OptionStatus;
  /** Up to 5 fractions of the price, which add up to at most 0.25. */
  cuts?: readonly { receiver: User; rate: Amount }[];
}

export function get(client: Client, tenant: string, options?: ReadOptions): Promise<cadence.Tenant | null> {
  return query(client, cadence.getTenant, { name: tenant }, options);
}

/** The tenants' names, the ways to trade, the platform's cut and its block list. */
export function platform(client: Client, options?: ReadOptions): Promise<cadence.Platform> {
  return query(client, cadence.getPlatform, {}, options);
}

const hasBanned = served(
  (client: Client, args: In & { user: string }, options: ReadOptions) => query(client, cadence.isBanned, args, options),
  lazily(() => import("./publicFind/reads").then(({ hasBanned }) => hasBanned)),
);

export async function isBanned(client: Client, options: In & { user: User } & ReadOptions): Promise<boolean> {
  return hasBanned(client, { tenant: options.tenant, user: userFor(client, options.user) }, options);
}

/** Takes up a tenant that governance has handed to the signer. The writes below are then theirs. */
export const accept = write((client, options: In) => build(client, cadence.acceptTenant, options));

/** Adds or replaces something that the tenant allows. A new order goes under the first active option that matches. */
export const setOption = write((client, options: OptionOptions) => {
  const { tenant, option, status = "active", assetTypes = [], tokens = [], ways = [] } = options;
  const cuts = options.cuts ?? [];
  const cutReceivers = cuts.map(({ receiver }) => normalizeUser(receiver));
  return build(client, cadence.setOption, {
    tenant,
    option,
    status,
    assetTypes,
    tokens,
    ways,
    cutReceivers,
    cutRates: cuts.map(({ rate }) => rate),
  });
});

export const setOptionStatus = write((client, options: In & { option: string; status: OptionStatus }) =>
  build(client, cadence.setOptionStatus, options),
);

export const removeOption = write((client, options: In & { option: string }) =>
  build(client, cadence.removeOption, options),
);

/** Forbids what it matches, whatever the options say, and for open orders too. */
export const setDenyRule = write(
  (client, { tenant, rule, assetTypes = [], tokens = [], ways = [] }: In & TradeRule & { rule: string }) =>
    build(client, cadence.setDenyRule, { tenant, rule, assetTypes, tokens, ways }),
);

export const removeDenyRule = write((client, options: In & { rule: string }) =>
  build(client, cadence.removeDenyRule, options),
);

export const ban = write((client, { tenant, users }: In & { users: readonly User[] }) =>
  build(client, cadence.setBanned, { tenant, users: batchOfUsers(users), banned: true }),
);

export const unban = write((client, { tenant, users }: In & { users: readonly User[] }) =>
  build(client, cadence.setBanned, { tenant, users: batchOfUsers(users), banned: false }),
);
