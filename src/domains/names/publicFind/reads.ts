import type { Client, ReadOptions } from "../../../client/client";
import { withPublicFind } from "../../../client/parties";
import { inChunks } from "../../../client/reading/batch";
import { isolating } from "../../../client/reading/isolate";
import { pageOf, type Position } from "../../../client/reading/pages";
import { query, safeQuery } from "../../../client/reading/query";
import type { FindReportsLease, StatusAnswer } from "../../../generated/names";
import * as portable from "../../../generated/portable";
import * as cadence from "../../../generated/publicNames";
import type { Address } from "../../../values/address";

// A name costs more compute there than in findkit's registry.
const NAMES_A_SCRIPT = 250;
const ADDRESSES_A_SCRIPT = 100;

export async function holdersOf(
  client: Client,
  names: string[],
  options?: ReadOptions,
): Promise<Map<string, Address | null>> {
  // It has no namespaces or subnames, and would abort on one.
  const plain = names.filter((name) => !name.includes(".") || name.startsWith("0x"));
  const holders = await inChunks(plain, NAMES_A_SCRIPT, (chunk) =>
    safeQuery(client, cadence.resolve, { names: chunk }, options),
  );
  return new Map(plain.map((name, at) => [name, holders[at] ?? null]));
}

export function primaryNamesOf(
  client: Client,
  addresses: Address[],
  options?: ReadOptions,
): Promise<(string | null)[]> {
  const load = (some: string[]): Promise<(string | null)[]> =>
    query(withPublicFind(client), cadence.reverseLookup, { addresses: some }, options);
  // The contract calls whatever an account has published, which may abort.
  const noName = async (): Promise<null> => {
    // Throws if the script fails for everyone.
    await load([]);
    return null;
  };
  return inChunks(addresses, ADDRESSES_A_SCRIPT, (chunk) => isolating(chunk, load, noName));
}

export async function statusesOf(client: Client, names: string[], options?: ReadOptions): Promise<StatusAnswer[]> {
  const statuses = await query(client, portable.getStatuses, { names }, options);
  return statuses.map((status) => ({ status, refusal: null }));
}

export async function leasesOf(
  client: Client,
  user: string,
  position: Position,
  options: ReadOptions,
): Promise<{ items: FindReportsLease[]; cursor: bigint | null }> {
  // The contract would take a short address for a name, even one that is free.
  const holder = /^0x\w{1,14}$/.test(user) ? (await holdersOf(client, [user], options)).get(user) : null;
  return pageOf(await query(client, portable.getLeases, { user: holder ?? user }, options), position);
}
