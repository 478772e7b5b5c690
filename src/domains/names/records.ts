import { build } from "../../client/cadence/source";
import type { Client, ReadOptions } from "../../client/client";
import { list } from "../../client/reading/pages";
import { query } from "../../client/reading/query";
import { type Batch, splitWrite } from "../../client/writes/batchWrite";
import { write } from "../../client/writes/write";
import * as cadence from "../../generated/names";
import { type Changes, given } from "../../values/changes";
import { normalizeLabel, normalizeName, normalizeOptionalUser, type User } from "../../values/name";

export type Subname = cadence.FindSubnamesSubname;

type Change = [key: string, value: string | null];

/** A name's text records. Null unless it is taken. */
export async function records(
  client: Client,
  name: string,
  options?: ReadOptions,
): Promise<Record<string, string> | null> {
  return query(client, cadence.getRecords, { name: normalizeName(name), kind: "text" }, options);
}

/** A name's addresses on other chains, by the chain's lower-case name. Null unless it is taken. */
export async function addresses(
  client: Client,
  name: string,
  options?: ReadOptions,
): Promise<Record<string, string> | null> {
  return query(client, cadence.getRecords, { name: normalizeName(name), kind: "address" }, options);
}

/** A name holds 64 records, with keys of 64 characters and values of 1,024. */
export const setRecords = splitWrite((client, { name, records }: { name: string; records: Changes<string> }) =>
  changesOf(client, name, "text", Object.entries(given("records", records))),
);

/** By chain, such as "ethereum". A name holds 64 addresses of 128 characters. Nothing proves who controls them. */
export const setAddresses = splitWrite((client, { name, addresses }: { name: string; addresses: Changes<string> }) => {
  const entries = Object.entries(given("addresses", addresses));
  return changesOf(
    client,
    name,
    "address",
    entries.map(([chain, value]) => [chain.trim().toLowerCase(), value]),
  );
});

/** Removes every text record and address, at a cost that does not depend on how many there are. */
export const clearRecords = write((client, { name }: { name: string }) =>
  build(client, cadence.clearRecords, { name: normalizeName(name) }),
);

/** Points up to 100 labels to users: `{ pay: "bobby" }` makes "pay.alice.find" resolve to Bobby's address of today. */
export const setSubnames = splitWrite((client, { name, subnames }: { name: string; subnames: Changes<User> }) => ({
  noun: "subnames",
  items: Object.entries(given("subnames", subnames)).map(
    ([label, user]) => [normalizeLabel(label), normalizeOptionalUser(user)] as Change,
  ),
  unitsEach: 90,
  build: (some: readonly Change[]) =>
    build(client, cadence.setSubnames, { name: normalizeName(name), subnames: Object.fromEntries(some) }),
}));

/** A taken name's subnames, the last changed first. */
export const subnames = list<{ name: string }, Subname>((client, options, position) =>
  query(client, cadence.getSubnames, { name: normalizeName(options.name), ...position }, options),
);

/** A name's `MetadataViews.Display`, whose image is made on chain. */
export async function display(client: Client, name: string, options?: ReadOptions): Promise<cadence.NameDisplay> {
  return query(client, cadence.getDisplay, { name: normalizeName(name) }, options);
}

function changesOf(client: Client, name: string, kind: "text" | "address", changes: Change[]): Batch<Change> {
  const distinct = [...new Map(changes)];
  return {
    noun: "records",
    // Removals go first, so that no part takes the name past 64.
    items: [...distinct.filter(([, value]) => value === null), ...distinct.filter(([, value]) => value !== null)],
    unitsEach: 250,
    eventBytes: (change) => 8 + new TextEncoder().encode(change.join("")).length,
    build: (some) =>
      build(client, cadence.setRecords, { name: normalizeName(name), kind, records: Object.fromEntries(some) }),
  };
}
