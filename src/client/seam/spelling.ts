import { normalizeName, normalizeUser, type User } from "../../values/name";
import type { Client } from "../client";
import { served } from "./served";

const STARTS_AS_ADDRESS = /^[ \t\r\n]*(0x[a-z0-9-]{1,14}(?:\.find)?)[ \t\r\n]*$/i;

/** The public .find has names that start with "0x", which ours refuse. Their ".find" stays: it rules out an address. */
export const nameLikeAddress = served<(client: Client, input: string) => string | undefined>(
  () => undefined,
  (_, input) => (typeof input === "string" ? STARTS_AS_ADDRESS.exec(input)?.[1]?.toLowerCase() : undefined),
);

/** As `normalizeUser`, by the rules of the client's deployment. */
export function normalUser(client: Client, user: User): string {
  return nameLikeAddress(client, user) ?? normalizeUser(user);
}

/** As `normalizeName`, by the rules of the client's deployment. */
export function normalName(client: Client, name: string): string {
  return nameLikeAddress(client, name)?.replace(".find", "") ?? normalizeName(name);
}
