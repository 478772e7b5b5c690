import { parseAddress } from "../../values/address";
import { asScript } from "../cadence/asScript";
import type { Built } from "../cadence/source";
import type { Client, ReadOptions } from "../client";
import { runScript } from "../reading/script";
import { authorizersOf } from "../signing/dapper";
import { signerAddress } from "../signing/users";
import { checkBuilt } from "./checkBuilt";

export interface DryRunOptions extends ReadOptions {
  /** The addresses that `prepare` takes. By default the signer's, after Dapper's in a purchase in DUC or FUT. */
  authorizers?: readonly string[];
}

/**
 * Runs a transaction's body as a script on the sealed state, and rejects as the transaction would. Nothing is signed
 * or kept. Flow checks signatures, fees, storage capacity and the compute limit only for a real transaction.
 */
export async function dryRun(client: Client, built: Built, options: DryRunOptions = {}): Promise<void> {
  checkBuilt("dryRun", built);
  const authorizers =
    options.authorizers?.map(parseAddress) ?? authorizersOf(client, built, await signerAddress(client));
  await runScript(client, { cadence: asScript(built.cadence, authorizers), args: built.args }, options);
}
