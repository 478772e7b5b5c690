import { type Address, parseAddress } from "../../values/address";
import { FindKitError } from "../../values/error";
import { needsDapper } from "../cadence/dapper";
import type { Built } from "../cadence/source";
import type { Client } from "../client";
import { withParties } from "../parties";

/** The accounts that `prepare` takes, where nobody is asked to sign. Dapper's vaults lie in its tokens' account. */
export function authorizersOf(client: Client, built: Built, signer: Address): Address[] {
  if (!needsDapper(built)) return [signer];
  const { dapper, contracts } = withParties(client);
  const address = dapper && typeof dapper !== "function" ? dapper.address : contracts.DapperUtilityCoin;
  if (address === undefined) throw dapperMissing(built);
  return [parseAddress(address), signer];
}

/** A wallet shows whether it is Dapper's only by the accounts that it offers for this very transaction. */
export function checkDapperSigns(built: Built, authorizers: readonly Address[]): void {
  if (needsDapper(built) && authorizers.length < 2) throw dapperMissing(built);
}

function dapperMissing({ name }: Built): FindKitError {
  const problem = `${name} pays from Dapper's vault, so Dapper's account must sign beside the user's. Nothing was signed.`;
  const remedy = "Sign in with a Dapper wallet, pass the client option `dapper`, or pay in another token.";
  return new FindKitError("SIGNER_REQUIRED", `${problem} ${remedy}`);
}
