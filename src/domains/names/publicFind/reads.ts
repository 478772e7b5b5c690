import type { Client, ReadOptions } from "../../../client/client";
import { inChunks } from "../../../client/reading/batch";
import { pageOf, type Position } from "../../../client/reading/pages";
import { query } from "../../../client/reading/query";
import type { FindReportsLease, StatusAnswer } from "../../../generated/names";
import * as portable from "../../../generated/portable";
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
  const plain = names.filter((name) => !name.includes("."));
  const holders = await inChunks(plain, NAMES_A_SCRIPT, (chunk) =>
    query(client, portable.resolve, { names: chunk }, options),
  );
  return new Map(plain.map((name, at) => [name, holders[at] ?? null]));
}

export function primaryNamesOf(
  client: Client,
  addresses: Address[],
  options?: ReadOptions,
): Promise<(string | null)[]> {
  return inChunks(addresses, ADDRESSES_A_SCRIPT, (chunk) =>
    query(client, portable.reverseLookup, { addresses: chunk }, options),
  );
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
  return pageOf(await query(client, portable.getLeases, { user }, options), position);
}
