import type { Page } from "../../client/reading/pages";
import type { Address } from "../../values/address";
import type { User } from "../../values/name";
import { call, paged } from "./call";
import type { CredentialRange, Person } from "./people";

interface Kind {
  issuer: Address;
  issuerName: string;
  slug: string;
  category: string;
}

export interface CredentialKind extends Kind {
  /** How many accounts have it. */
  holders: number;
}

export interface FoundCredential extends Kind {
  holder: Person;
  value: number;
  /** The issuer's own words for the value, or else its digits. */
  readableValue: string;
  issuedAt: Date;
}

export type CredentialKindOptions = Pick<CredentialRange, "issuer" | "slug" | "category">;

/** Here `min` has no default. */
export interface CredentialOptions extends CredentialRange {
  user?: User;
}

/** The slugs and categories that approved issuers give, by issuer and slug. */
export const credentialKinds = paged<CredentialKindOptions, Page<CredentialKind>>((client, options) =>
  call<Page<CredentialKind>>(client, "credentials/kinds", options),
);

/** What approved issuers say of accounts, by issuer and slug. */
export const credentials = paged<CredentialOptions, Page<FoundCredential>>(async (client, options) => {
  const { items, cursor } = await call<Page<FoundCredential>>(client, "credentials", options);
  return { items: items.map((item) => ({ ...item, issuedAt: new Date(item.issuedAt) })), cursor };
});
