import type { Client, ReadOptions } from "../../client/client";
import { withParties } from "../../client/parties";
import { unlessBroken } from "../../client/reading/isolate";
import { query } from "../../client/reading/query";
import type { FindReportsRelatedAccount } from "../../generated/accounts";
import { getEmeraldAccounts } from "../../generated/parties";
import { FindKitError, quote } from "../../values/error";
import type { User } from "../../values/name";
import { resolve } from "../names";

export interface RelatedAccount extends FindReportsRelatedAccount {
  /** Set where another party vouches for the link. The user has not listed it here, and cannot remove it here. */
  node?: "EmeraldID";
}

const CONTRACTS = ["EmeraldIdentity", "EmeraldIdentityDapper", "EmeraldIdentityLilico"];

/**
 * The other Flow accounts that Emerald ID ties to a user's Discord account, named "blocto", "dapper" or "lilico". None
 * where Emerald ID is missing or broken.
 */
export async function emeraldAccounts(client: Client, user: User, options?: ReadOptions): Promise<RelatedAccount[]> {
  const knowing = withParties(client);
  if (!CONTRACTS.every((name) => name in knowing.contracts)) return [];
  const address = await resolve(client, user, options);
  if (address === null) throw new FindKitError("NAME_NOT_REGISTERED", `${quote(user)} does not resolve to an account.`);
  const found = (await unlessBroken(query(knowing, getEmeraldAccounts, { address }, options))) ?? {};
  return Object.keys(found)
    .sort()
    .flatMap((name) =>
      (found[name] ?? [])
        .sort()
        .map((address) => ({ name, network: "Flow", address, trusted: true, node: "EmeraldID" })),
    );
}
