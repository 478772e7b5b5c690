import { build } from "../../client/cadence/source";
import type { Client, ReadOptions } from "../../client/client";
import { list as paged } from "../../client/reading/pages";
import { query } from "../../client/reading/query";
import { write } from "../../client/writes/write";
import * as cadence from "../../generated/credentials";
import type { Address } from "../../values/address";
import { normalizeUser, type User } from "../../values/name";

export type Credential = cadence.FindCredentialsCredential;

export interface ListedCredential extends Credential {
  readableValue: string | null;
}

export interface AttestOptions {
  user: User;
  /** 1 to 64 of a-z, 0-9, "-" and "_". */
  slug: string;
  /** Up to 64 characters. */
  category: string;
  /** A whole number. For a check, 1 is a pass. */
  value: number;
  /** The value in words, such as "12.5 FLOW". Up to 128 characters. */
  readableValue?: string;
}

/** As an approved issuer. It replaces what the signer said of the user under that slug. */
export const attest = write((client, options: AttestOptions) => {
  const { readableValue } = options;
  const terms = { ...options, user: normalizeUser(options.user) };
  return readableValue === undefined
    ? build(client, cadence.attest, terms)
    : build(client, cadence.attestReadable, { ...terms, readableValue });
});

export const revoke = write((client, { user, slug }: Pick<AttestOptions, "user" | "slug">) =>
  build(client, cadence.revokeCredential, { user: normalizeUser(user), slug }),
);

/** What issuers who are approved now have said of a user, newest first. */
export const list = paged<{ user: User }, ListedCredential>(async (client, options, position) => {
  const user = normalizeUser(options.user);
  const { items, readableValues, cursor } = await query(client, cadence.getCredentials, { user, ...position }, options);
  return { items: items.map((item, at) => ({ ...item, readableValue: readableValues[at] ?? null })), cursor };
});

/** The names of the approved issuers. */
export function issuers(client: Client, options?: ReadOptions): Promise<Record<Address, string>> {
  return query(client, cadence.getIssuers, {}, options);
}
