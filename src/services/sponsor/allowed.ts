import { createHash } from "node:crypto";
import { withoutCaution } from "../../client/cadence/cautious";
import type { Contracts } from "../../client/networks";
import { readCadence, resolvesTo } from "../disk/cadenceFiles";
import { RELEASED_HASHES } from "./released";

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

/** Whether a path such as "names/register" is that of a transaction for users. */
export function isForUsers(path: string): boolean {
  const [folder = "", name = ""] = path.split("/");
  return USER_DOMAINS.includes(folder) && !NOT_FOR_USERS.includes(name);
}

/**
 * A test for whether Cadence is a user transaction, today's or a release's, plain or in its cautious form, that imports
 * only from `contracts`.
 */
export function userTransactionTest(contracts: Contracts): (cadence: string) => boolean {
  const shipped = readCadence("transactions").filter(({ folder, name }) => isForUsers(`${folder}/${name}`));
  const hashes = new Set([
    ...shipped.map(({ code }) => hashOf(code)),
    ...Object.values(RELEASED_HASHES).flatMap((release) => Object.values(release)),
  ]);
  return (cadence) => {
    const asWritten = cadence.replace(/^([ \t]*)import (\w+) from 0x\w+/gm, '$1import "$2"');
    // Putting this deployment's addresses back must give the very text that was sent.
    return hashes.has(hashOf(withoutCaution(asWritten) ?? asWritten)) && resolvesTo(asWritten, contracts, cadence);
  };
}

export function hashOf(text: string): string {
  return createHash("sha256").update(text).digest("hex");
}
