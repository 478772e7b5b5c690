import { build } from "../../client/cadence/source";
import { write } from "../../client/writes/write";
import * as cadence from "../../generated/profiles";
import { type Changes, given } from "../../values/changes";
import { normalizeOptionalUser, type User } from "../../values/name";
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
  /** By title, up to 32. A type is a label such as "twitter", by default "link". */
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

/** Changes only the fields given, and creates the signer's profile if they have none. */
export const edit = write((client, options: EditOptions) => {
  const links = Object.entries(given("links", options.links ?? {}));
  const kept = links.flatMap(([title, link]) => (link === null ? [] : [{ title, ...link }]));
  return build(client, cadence.editProfile, {
    onBehalfOf: normalizeOptionalUser(options.onBehalfOf),
    createdAt: options.createdAt ?? "find",
    texts: textsOf(options),
    tags: options.tags,
    linkTypes: Object.fromEntries(kept.map(({ title, type = "link" }) => [title, type])),
    linkUrls: Object.fromEntries(kept.map(({ title, url }) => [title, url])),
    removeLinks: links.filter(([, link]) => link === null).map(([title]) => title),
    isPrivate: options.isPrivate,
    allowStoringFollowers: options.allowStoringFollowers,
  });
});

/** Sets the texts that `get(user, { app })` gives in place of the default ones. Null ends an override. */
export const setOverrides = write((client, options: { app: string } & ProfileTexts & Delegated) =>
  build(client, cadence.setOverrides, {
    onBehalfOf: normalizeOptionalUser(options.onBehalfOf),
    app: options.app,
    texts: textsOf(options),
  }),
);

/** Removes the signer's profile. Their names, follows and wallets stay, and so does the chain's history. */
export const remove = write<object>((client) => build(client, cadence.removeProfile, {}));

/** Routes all payments to the signer in one token. It must lead to a plain vault of that token. */
export const setWallet = write((client, { token, name, receiver, path, tags = [] }: WalletOptions) =>
  build(client, cadence.setWallet, {
    token,
    name,
    receiver: normalizeOptionalUser(receiver),
    path: path?.replace(/^\/public\//, ""),
    tags,
  }),
);

export const removeWallet = write((client, options: { token: TokenName }) =>
  build(client, cadence.removeWallet, options),
);

function textsOf({ name, description, avatar, gender, location, mainRole, openTo }: ProfileTexts): Changes<string> {
  return given<string | null>("texts", { name, description, avatar, gender, location, mainRole, openTo });
}
