import type { Client, ReadOptions } from "../../../client/client";
import { withPublicFind } from "../../../client/parties";
import { isolating, unlessBroken } from "../../../client/reading/isolate";
import { pageOf, type Position } from "../../../client/reading/pages";
import { query } from "../../../client/reading/query";
import type { FindCatalogEntry } from "../../../generated/assets";
import * as cadence from "../../../generated/publicOrders";
import type { Token } from "../../../generated/tokens";
import { accepted } from "../../tokens";

type Entry = cadence.Catalogued & { verified: boolean };

/** None if the registry cannot be read, which then hides no balance. */
export async function registeredTokens(client: Client, options: ReadOptions): Promise<Token[]> {
  return (await unlessBroken(accepted(client, options))) ?? [];
}

export async function entryFor(client: Client, collection: string, options: ReadOptions): Promise<Entry | null> {
  return (await entriesFor(client, { nftTypes: [[collection]] }, options))[0] ?? null;
}

/** Entries are reviewed before they get into that catalog, so each counts as verified. */
export async function entriesFor(
  client: Client,
  { nftTypes }: { nftTypes: string[][] },
  options: ReadOptions,
): Promise<(Entry | null)[]> {
  const all = [...new Set(nftTypes.flat())];
  const entries = await isolating(
    all,
    (collections) => query(withPublicFind(client), cadence.getCatalogued, { collections }, options),
    () => null,
  );
  return nftTypes.map((types) => {
    const entry = types.map((type) => entries[all.indexOf(type)]).find(Boolean);
    return entry ? { ...entry, verified: true } : null;
  });
}

/** In order of alias. Its entries have no ids. */
export async function catalogPage(
  client: Client,
  position: Position,
  options: ReadOptions,
): Promise<{ items: FindCatalogEntry[]; cursor: bigint | null }> {
  const aliases = new Set(await query(withPublicFind(client), cadence.getCatalogAliases, {}, options));
  const { items, cursor } = pageOf([...aliases].sort(), position);
  const entries = await entriesFor(client, { nftTypes: items.map((alias) => [alias]) }, options);
  return { items: entries.flatMap((entry) => (entry === null ? [] : [{ id: 0n, ...entry }])), cursor };
}
