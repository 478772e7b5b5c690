import type { Client } from "../../../client/client";
import { typeIn } from "../../../values/address";
import { FindKitError } from "../../../values/error";
import { type PublicOrderKey, tokenMark } from "../../../values/publicOrder";
import { isDapperToken, type TokenName } from "../../../values/token";

/** An order's id tells its token, so this needs no request. */
export function isPaidByDapper({ contracts }: Client, { token }: PublicOrderKey): boolean {
  return ["DapperUtilityCoin", "FlowUtilityToken"].some(
    (contract) => tokenMark(typeIn(contracts, contract, "Vault")) === token,
  );
}

/** An order in DUC or FUT is soft, and any other escrowed unless it says otherwise. */
export function isEscrowed({ token = "", escrowed }: { token?: TokenName; escrowed?: boolean }): boolean {
  if (escrowed && isDapperToken(token)) throw escrowForDapper();
  return escrowed ?? !isDapperToken(token);
}

export function escrowForDapper(): FindKitError {
  const problem = "DUC and FUT go back to Dapper in the same transaction, so they cannot lie in escrow.";
  return new FindKitError("TOKEN_FORWARDED", `${problem} Use a sale, or a soft auction or offer.`);
}
