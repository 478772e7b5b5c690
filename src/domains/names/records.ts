import type { Client, ReadOptions } from "../client/client";
import { list } from "../client/pages";
import { query } from "../client/query";
import { build } from "../client/source";
import { write } from "../client/write";
import * as cadence from "../generated/names";
import { type Changes, given } from "../values/changes";
import { normalizeLabel, normalizeName, normalizeOptionalUser, type User } from "../values/name";

export type Subname = cadence.FindSubnamesSubname;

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
export const setRecords = write((client, { name, records }: { name: string; records: Changes<string> }) =>
  build(client, cadence.setRecords, { name: normalizeName(name), kind: "text", records: given("records", records) }),
);

/** By chain, such as "ethereum". A name holds 64 addresses of 128 characters. Nothing proves who controls them. */
export const setAddresses = write((client, { name, addresses }: { name: string; addresses: Changes<string> }) => {
  const entries = Object.entries(given("addresses", addresses)).map(([chain, value]) => [
    chain.trim().toLowerCase(),
    value,
  ]);
  return build(client, cadence.setRecords, {
    name: normalizeName(name),
    kind: "address",
    records: Object.fromEntries(entries),
  });
});

/** Removes every text record and address, at a cost that does not depend on how many there are. */
export const clearRecords = write((client, { name }: { name: string }) =>
  build(client, cadence.clearRecords, { name: normalizeName(name) }),
);

/** Points up to 100 labels to users: `{ pay: "bobby" }` makes "pay.alice.find" resolve to Bobby's address of today. */
export const setSubnames = write((client, { name, subnames }: { name: string; subnames: Changes<User> }) => {
  const entries = Object.entries(given("subnames", subnames)).map(([label, user]) => [
    normalizeLabel(label),
    normalizeOptionalUser(user),
  ]);
  return build(client, cadence.setSubnames, { name: normalizeName(name), subnames: Object.fromEntries(entries) });
});

/** A taken name's subnames, the last changed first. */
export const subnames = list<{ name: string }, Subname>((client, options, position) =>
  query(client, cadence.getSubnames, { name: normalizeName(options.name), ...position }, options),
);

/** A name's `MetadataViews.Display`, whose image is made on chain. */
export async function display(client: Client, name: string, options?: ReadOptions): Promise<cadence.NameDisplay> {
  return query(client, cadence.getDisplay, { name: normalizeName(name) }, options);
}
