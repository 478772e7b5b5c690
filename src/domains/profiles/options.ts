import type { Amount } from "../../values/amount";
import { type Changes, given } from "../../values/changes";
import type { User } from "../../values/name";
import type { TokenName } from "../../values/token";

export type MainRole =
  | "community"
  | "creator"
  | "data_research"
  | "design"
  | "engineering"
  | "founder_ceo"
  | "growth_sales"
  | "investor"
  | "operations"
  | "other"
  | "product"
  | "unknown";

export type OpenTo =
  "full_time_roles" | "freelance_contract_work" | "co_founders_collaborators" | "investment_funding" | "not_open_to";

/** Null clears a text. */
export interface ProfileTexts {
  /** Up to 64 characters, like gender and location. */
  name?: string | null;
  /** Up to 1,024 characters, like the avatar's URL. */
  description?: string | null;
  avatar?: string | null;
  gender?: string | null;
  location?: string | null;
  mainRole?: MainRole | null;
  openTo?: OpenTo | null;
}

export interface Delegated {
  /** Act as this user's delegate. */
  onBehalfOf?: User;
}

export interface EditOptions extends ProfileTexts, Delegated {
  /** Replaces the tags: up to 32, of 64 characters. */
  tags?: readonly string[];
  /** By title, or by `key` where a link has one. Up to 32. A type is a label such as "twitter", by default "link". */
  links?: Changes<{ url: string; type?: string }>;
  /** Hides the profile from findkit's search. The chain is public: anyone can still read it. */
  isPrivate?: boolean;
  /** With false, new followers are left out of the list and count of followers. */
  allowStoringFollowers?: boolean;
  /** A label for the app, kept only if this call creates the profile. */
  createdAt?: string;
}

export interface WalletOptions {
  token: TokenName;
  /** By default the token's alias. */
  name?: string;
  /** Whose vault takes the payments. By default the signer's. */
  receiver?: User;
  /** Such as "/public/savings". By default the token's standard path. */
  path?: string;
  /** Up to 8. */
  tags?: readonly string[];
}

export interface Users {
  /** Up to 100. */
  users: readonly User[];
}

export interface FollowOptions extends Users, Delegated {
  /** Up to 8, for each of the users. They replace any earlier ones. */
  tags?: readonly string[];
  /** The most to pay in fees, for all the users together. By default nothing. */
  maxAmount?: Amount;
  /** Default "USD". */
  token?: TokenName;
  /** Buys another period of a subscription that is still running. */
  renew?: boolean;
}

export function linkArguments(changes: EditOptions["links"]): {
  linkTypes: Record<string, string>;
  linkUrls: Record<string, string>;
  removeLinks: string[];
} {
  const links = Object.entries(given("links", changes ?? {}));
  const kept = links.flatMap(([title, link]) => (link === null ? [] : [{ title, ...link }]));
  return {
    linkTypes: Object.fromEntries(kept.map(({ title, type = "link" }) => [title, type])),
    linkUrls: Object.fromEntries(kept.map(({ title, url }) => [title, url])),
    removeLinks: links.filter(([, link]) => link === null).map(([title]) => title),
  };
}
