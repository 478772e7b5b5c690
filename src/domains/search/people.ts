import type { Client, ReadOptions } from "../../client/client";
import type { Page } from "../../client/reading/pages";
import type { Address } from "../../values/address";
import type { User } from "../../values/name";
import { call, paged } from "./call";

/** An account beside a result. With a private profile it is only an address. */
export interface Person {
  address: Address;
  /** Their primary name. */
  name: string | null;
  displayName: string | null;
  avatar: string | null;
}

export interface FoundProfile extends Person {
  description: string;
  location: string;
  mainRole: string | null;
  openTo: string | null;
  tags: string[];
  links: { title: string; type: string; url: string }[];
  human: boolean;
  score: number | null;
  createdAt: Date;
}

export type Operator = "eq" | "in" | "contains" | "startsWith" | "gt" | "gte" | "lt" | "lte" | "exists";

export interface Condition {
  /** One that `profileFields` lists. */
  field: string;
  op: Operator;
  value: string | number | boolean | Date | (string | number)[];
}

export type Filter = Condition | { and: Filter[] } | { or: Filter[] } | { not: Filter };

export interface ProfileField {
  name: string;
  label: string;
  type: "text" | "keyword" | "list" | "number" | "boolean" | "time";
  operators: Operator[];
  /** All that it can hold, where those are few. */
  values: string[] | null;
}

export interface CredentialRange {
  slug?: string;
  category?: string;
  /** An address, or an approved issuer's name. */
  issuer?: string;
  /** Part of it, in any case. */
  readableValue?: string;
  /** Default 1. There is none for a `readableValue` with no `max`. */
  min?: number;
  max?: number;
}

/** A profile must meet all that are given. */
export interface ProfileCriteria {
  /** Part of a name, display name, wallet or link, with an optional scope: "twitter:alice". */
  identity?: string;
  /** Any of these: the account's own address, or a trusted related one. */
  wallets?: string[];
  /** Makes `identity` and `wallets` match whole values. */
  exact?: boolean;
  /** All of these. */
  tags?: string[];
  /** Any of these. */
  mainRole?: string[];
  /** Any of these. */
  openTo?: string[];
  human?: boolean;
  /** All of these. Each needs a slug or a category. */
  credentials?: CredentialRange[];
  /** The highest value under a slug, which by default is "score", from any issuer or the one given. */
  score?: { slug?: string; issuer?: string; min?: number; max?: number };
  filter?: Filter;
}

export interface ProfileOptions extends ProfileCriteria {
  /** Default "createdAt". "score" goes by the slug of `score`. */
  sort?: "createdAt" | "score" | "displayName";
  /** Default "desc", and "asc" for "displayName". */
  order?: "asc" | "desc";
  /** From 1, in place of a cursor. */
  page?: number;
  /** Asks for `total`, which costs a pass over every match. */
  count?: boolean;
  /** From 1 to 60. Later pages then show the first page's point in time, if each is asked for within this long. */
  keepAliveMinutes?: number;
}

export interface ProfilePage extends Page<FoundProfile> {
  total: number | null;
  /** With `keepAliveMinutes`, which also gives `total`. */
  pointInTime?: { takenAt: Date; expiresAt: Date };
}

export type GroupField = "mainRole" | "openTo" | "tags" | "location" | "human";

export interface ProfileStatsOptions extends ProfileCriteria {
  groupBy?: GroupField[];
  /** Credential slugs, such as "score". */
  summarize?: string[];
}

export interface ProfileStats {
  total: number;
  /** The commonest values of each field, commonest first. */
  groups: Partial<Record<GroupField, { value: string | boolean; count: number }[]>>;
  /** In the order asked for. */
  summaries: { slug: string; count: number; min: number | null; max: number | null; average: number | null }[];
}

export interface FoundName {
  name: string;
  owner: Person;
  validUntil: Date;
  lockedUntil: Date;
}

export interface NameOptions {
  prefix?: string;
  owner?: User;
  /** Only names that expire within this many days, soonest first. */
  expiringInDays?: number;
}

/** Public profiles, by default newest first. */
export const profiles = paged<ProfileOptions, ProfilePage>(async (client, options) => {
  const { pointInTime: point, ...page } = await call<ProfilePage>(client, "profiles", options);
  return {
    ...page,
    items: page.items.map((item) => ({ ...item, createdAt: new Date(item.createdAt) })),
    ...(point && { pointInTime: { takenAt: new Date(point.takenAt), expiresAt: new Date(point.expiresAt) } }),
  };
});

/** Counts and aggregations, with no items. */
export function profileStats(client: Client, options?: ProfileStatsOptions & ReadOptions): Promise<ProfileStats> {
  return call<ProfileStats>(client, "profiles/stats", options);
}

/** What a `filter` can name. */
export async function profileFields(client: Client, options?: ReadOptions): Promise<ProfileField[]> {
  return (await call<{ fields: ProfileField[] }>(client, "profiles/fields", options)).fields;
}

/** Names that have not expired, by default in alphabetical order. */
export const names = paged<NameOptions, Page<FoundName>>(async (client, options) => {
  const { items, cursor } = await call<Page<FoundName>>(client, "names", options);
  return {
    items: items.map((item) => ({
      ...item,
      validUntil: new Date(item.validUntil),
      lockedUntil: new Date(item.lockedUntil),
    })),
    cursor,
  };
});
