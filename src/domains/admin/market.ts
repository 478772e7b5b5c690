import { build, type Built } from "../../client/cadence/source";
import type { Client } from "../../client/client";
import { write } from "../../client/writes/write";
import * as cadence from "../../generated/admin";
import type { Amount } from "../../values/amount";
import { batchOfUsers } from "../../values/changes";
import type { TradeRule } from "../../values/market";
import { normalizeUser, type User } from "../../values/name";

/** Each entry is blocked on its own. */
export interface BlockOptions extends TradeRule {
  users?: readonly User[];
}

/** Creates a marketplace, which its operator takes up with `tenants.accept`. For governance. */
export const createTenant = write((client, { tenant, operator }: { tenant: string; operator: User }) =>
  build(client, cadence.createTenant, { tenant, operator: normalizeUser(operator) }),
);

/** Revokes a tenant's operator at once, and hands it to another. For governance. */
export const setTenantOperator = write((client, { tenant, operator }: { tenant: string; operator: User }) =>
  build(client, cadence.setTenantOperator, { tenant, operator: normalizeUser(operator) }),
);

/** The fraction of each new order that goes to the treasury, at most "0.1". For the treasurer. */
export const setPlatformCut = write((client, options: { rate: Amount }) =>
  build(client, cadence.setPlatformCut, options),
);

/** Bars things from every tenant, which kills their open orders. For governance. */
export const block = write((client, options: BlockOptions) => buildBlock(client, options, true));

export const unblock = write((client, options: BlockOptions) => buildBlock(client, options, false));

function buildBlock(
  client: Client,
  { assetTypes = [], tokens = [], ways = [], users = [] }: BlockOptions,
  blocked: boolean,
): Built {
  return build(client, cadence.setBlocked, { assetTypes, tokens, ways, users: batchOfUsers(users), blocked });
}
