import { createHash } from "node:crypto";
import type { Client } from "../../client/client";
import { resolveImports } from "../../client/source";
import { importsOf, readCadence } from "../../deploy/files";

/** The domains whose transactions are for users. Those of admins, operators, issuers and the devnet are not. */
const USER_DOMAINS = [
  "accounts",
  "airdrops",
  "forge",
  "inbox",
  "market",
  "names",
  "packs",
  "profiles",
  "thoughts",
  "vouchers",
];
const NOT_FOR_USERS = ["mintVouchers"];

export function hashOf(cadence: string): string {
  return createHash("sha256").update(cadence).digest("hex");
}

/** The hashes of the shipped user transactions, with this deployment's addresses in them. */
export function allowedHashes(client: Client): Set<string> {
  const files = readCadence("transactions").filter(
    ({ folder, name, code }) =>
      USER_DOMAINS.includes(folder) &&
      !NOT_FOR_USERS.includes(name) &&
      importsOf(code).every((contract) => contract in client.contracts),
  );
  return new Set(files.map(({ code }) => hashOf(resolveImports(code, client.contracts))));
}
