import { build } from "../../client/cadence/source";
import type { Client } from "../../client/client";
import { send } from "../../client/sending/send";
import { localSigner } from "../../client/signers/local";
import * as cadence from "../../generated/devnet";
import { EMULATOR_SERVICE } from "../../values/address";
import { FindKitError, quote } from "../../values/error";

/** Whose weights for computation and whose fees a devnet has. */
export type Metering = "emulator" | "mainnet";

/** The weights of FLIP 370 by Flow's number for each kind of operation, and the fees of FLIP 351. */
export const MAINNET_METERING = {
  // prettier-ignore
  weights: {
    1001: 5610, 1002: 4467, 1003: 10547, 1010: 6704, 1025: 20072, 1027: 155788, 1042: 7533, 1055: 24, 1057: 1245,
    1081: 353, 1082: 833, 1083: 742, 1084: 1102, 1085: 1807, 1086: 1508, 1200: 534, 1201: 830, 1202: 42997,
    1203: 7199, 1204: 12291, 1205: 22087, 1208: 2052, 1220: 12342, 1222: 8289, 1223: 46122, 1224: 35646,
    1225: 26932, 1226: 20860, 1227: 10864, 2001: 20801, 2002: 627265, 2005: 36924, 2006: 15751197, 2008: 31935,
    2009: 1443208, 2010: 1828131, 2012: 135863, 2018: 1497945, 2019: 147167, 2020: 247, 2026: 30, 2027: 1923478,
    2030: 103486, 2031: 9888886, 2032: 45031044, 2033: 63851230, 2035: 249708, 2037: 7, 2039: 1791, 2040: 46569,
    2043: 399,
  },
  inclusionCost: "0.0001",
  // Flow counts a unit as an effort of 0.00000001, so this is 0.00004 FLOW a unit.
  executionCost: "4000",
};

export function checkMetering(metering: Metering | undefined): void {
  if (metering === undefined || metering === "emulator" || metering === "mainnet") return;
  throw new FindKitError("INVALID_ARGUMENT", `metering is ${quote(metering)}. Give "emulator" or "mainnet".`);
}

/** The weights and fees are state of the chain, so a copy or a save of it keeps them. */
export async function meterAsMainnet(client: Client, serviceKey: string): Promise<void> {
  const signer = localSigner({ address: EMULATOR_SERVICE, privateKey: serviceKey });
  // The service key signs for every account that the emulator starts with.
  const parameters = localSigner({ address: client.contracts.FungibleToken ?? "", privateKey: serviceKey });
  await send({ ...client, signer }, build(client, cadence.setMetering, MAINNET_METERING), { cosigners: [parameters] });
}
