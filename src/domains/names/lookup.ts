import type { Client, ReadOptions } from "../../client/client";
import { batched, inChunks } from "../../client/reading/batch";
import { query, safeQuery } from "../../client/reading/query";
import { lazily } from "../../client/seam/lazily";
import { served } from "../../client/seam/served";
import { normalUser } from "../../client/seam/spelling";
import * as cadence from "../../generated/names";
import { type Address, NORMAL_ADDRESS } from "../../values/address";
import { isSubname, type User } from "../../values/name";

// Well inside a script's 100,000 compute units and 10 seconds.
const NAMES_A_SCRIPT = 1000;
const ADDRESSES_A_SCRIPT = 500;

const holdersOf = served(
  async (client, names: string[], options?: ReadOptions) => {
    const found = new Map<string, Address | null>();
    // Subnames have a script of their own, so that plain names do not pay for loading it.
    for (const [script, group] of [
      [cadence.resolve, names.filter((name) => !isSubname(name))],
      [cadence.resolveSubnames, names.filter(isSubname)],
    ] as const) {
      const holders = await inChunks(group, NAMES_A_SCRIPT, (chunk) =>
        safeQuery(client, script, { names: chunk }, options),
      );
      group.forEach((name, at) => found.set(name, holders[at] ?? null));
    }
    return found;
  },
  lazily(() => import("./publicFind/reads").then(({ holdersOf }) => holdersOf)),
);

const primaryNamesOf = served(
  (client, addresses: Address[], options?: ReadOptions) =>
    inChunks(addresses, ADDRESSES_A_SCRIPT, (chunk) =>
      query(client, cadence.reverseLookup, { addresses: chunk }, options),
    ),
  lazily(() => import("./publicFind/reads").then(({ primaryNamesOf }) => primaryNamesOf)),
);

/** The address of each user, in the same order. An address is its own answer, and costs no request. */
export async function resolveMany(
  client: Client,
  users: readonly User[],
  options?: ReadOptions,
): Promise<(Address | null)[]> {
  const normal = users.map((user) => normalUser(client, user));
  const names = normal.filter((user) => !NORMAL_ADDRESS.test(user));
  const found = await holdersOf(client, names, options);
  return normal.map((user) => (NORMAL_ADDRESS.test(user) ? (user as Address) : (found.get(user) ?? null)));
}

/** The primary name of each user, in the same order. */
export async function reverseLookupMany(
  client: Client,
  users: readonly User[],
  options?: ReadOptions,
): Promise<(string | null)[]> {
  const addresses = await resolveMany(client, users, options);
  const known = addresses.filter((address) => address !== null);
  const names = await primaryNamesOf(client, known, options);
  let next = 0;
  return addresses.map((address) => (address === null ? null : (names[next++] ?? null)));
}

const resolveInBatch = batched(resolveMany);
const reverseLookupInBatch = batched(reverseLookupMany);

/** Null for a name that is free or locked. Calls made in the same tick share one script. */
export async function resolve(client: Client, user: User, options?: ReadOptions): Promise<Address | null> {
  // Checked first, so that one bad input does not fail the batch.
  return resolveInBatch(client, normalUser(client, user), options);
}

/** The name that a user chose, or else one that they hold. Calls made in the same tick share one script. */
export async function reverseLookup(client: Client, user: User, options?: ReadOptions): Promise<string | null> {
  return reverseLookupInBatch(client, normalUser(client, user), options);
}
