import type { Client, ReadOptions } from "../../client/client";
import type { Network } from "../../client/networks";
import { query } from "../../client/reading/query";
import * as cadence from "../../generated/deploy";
import { FindKitError, quote } from "../../values/error";
import { flowType } from "./setUp";

const MAINNET_STABLECOINS = {
  PYUSD0: "A.1e4aa0b87d10b141.EVMVMBridgedToken_99af3eea856556646c98c8b9b2548fe815240750.Vault",
  USDC: "A.1e4aa0b87d10b141.EVMVMBridgedToken_f1815bd50389c46847f0bda824ec8da914045d14.Vault",
  "USDC.e": "A.f1ab99c82dee3526.USDCFlow.Vault",
};

const WRITE_IT = "Write it as A.<address>.<Contract>.Vault";

/** Turns the alias of one of mainnet's stablecoins into its vault's type, and passes anything else on. */
export function dollarType(network: Network, given: string): string {
  const same = ([alias]: [string, string]): boolean => alias.toLowerCase() === String(given).toLowerCase();
  const [alias, type] = Object.entries(MAINNET_STABLECOINS).find(same) ?? [];
  if (type === undefined) return given;
  if (network === "mainnet") return type;
  throw new FindKitError("TOKEN_UNKNOWN", `${alias} names a token on mainnet only. ${WRITE_IT}.`);
}

/** The type of a stablecoin's vault, which is on this network. */
export async function findDollar(client: Client, given: string, options: ReadOptions): Promise<string> {
  const type = dollarType(client.network, given);
  const isFlow = type === flowType(client);
  if (isFlow) throw new FindKitError("INVALID_ARGUMENT", "FLOW is not worth a dollar. Give a stablecoin's vault type.");
  const isType = /^A\.[0-9a-f]{16}\.\w+\.\w+$/.test(type);
  if (isType && (await query(client, cadence.isVault, { type }, options))) return type;
  const aliases = `or on mainnet as one of ${Object.keys(MAINNET_STABLECOINS).join(", ")}`;
  const message = `${quote(type)} is not a token's vault on this network. ${WRITE_IT}, ${aliases}.`;
  throw new FindKitError("TOKEN_UNKNOWN", message);
}
