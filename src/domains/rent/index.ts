import { build } from "../../client/cadence/source";
import type { Client, ReadOptions } from "../../client/client";
import { query } from "../../client/reading/query";
import { write } from "../../client/writes/write";
import * as cadence from "../../generated/rent";
import type { Amount } from "../../values/amount";
import { normalizeUser, type User } from "../../values/name";

/** The FLOW that a user has paid ahead for storage in the contract account. */
export async function credit(client: Client, user: User, options?: ReadOptions): Promise<Amount> {
  return query(client, cadence.getCredit, { user: normalizeUser(user) }, options);
}

/** Pays ahead for a user, as a sponsor would. A write refills its own signer's credit without this. */
export const addCredit = write((client, { user, amount }: { user: User; amount: Amount }) =>
  build(client, cadence.addCredit, { user: normalizeUser(user), amount }),
);

/** Takes back all of the signer's unused credit. */
export const withdrawCredit = write<object>((client) => build(client, cadence.withdrawCredit, {}));
