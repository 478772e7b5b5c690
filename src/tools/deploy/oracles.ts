import type { Client, ReadOptions } from "../../client/client";
import type { Contracts, Network } from "../../client/networks";
import { type Address, parseAddress } from "../../values/address";
import { FindKitError, hasCode } from "../../values/error";
import { readAccount } from "./account";

export type OracleName = "band" | "increment";

interface Oracle {
  /** Our contract, in cadence/contracts/oracles. */
  adapter: string;
  /** Where the adapter publishes its rate source. */
  path: string;
  /** Their contract, which the adapter imports. */
  contract: string;
  addresses: Partial<Record<Network, Address>>;
}

export const ORACLES: Record<OracleName, Oracle> = {
  band: {
    adapter: "FindBandRate",
    path: "/public/findBandRate",
    contract: "BandOracle",
    addresses: { mainnet: "0x6801a6222ebf784a", testnet: "0x9fb6606c300b5051" },
  },
  increment: {
    adapter: "FindIncrementRate",
    path: "/public/findIncrementRate",
    contract: "PublicPriceOracle",
    addresses: { mainnet: "0xec67451f8a58216a", testnet: "0x8232ce4a3aff4e94" },
  },
};

/** Increment's FLOW/USD feed. */
export const INCREMENT_FEEDS: Partial<Record<Network, Address>> = {
  mainnet: "0xe385412159992e11",
  testnet: "0xcbdb5a7b89c3c844",
};

export function isOracle(name: string | undefined): name is OracleName {
  return name !== undefined && Object.hasOwn(ORACLES, name);
}

/** The adapters that belong in an account, which are those it has and the chosen one, and the oracles they import. */
export async function oraclesFor(
  client: Client,
  present: Map<string, string>,
  flowRate: string | undefined,
  options: { oracleAddress?: string } & ReadOptions,
): Promise<{ adapters: string[]; oracles: Contracts }> {
  const oracles = { ...importedOracles(present) };
  if (isOracle(flowRate)) {
    const { contract } = ORACLES[flowRate];
    oracles[contract] = await locateOracle(client, flowRate, options.oracleAddress ?? oracles[contract], options);
  }
  const adapters = Object.values(ORACLES).flatMap(({ adapter, contract }) => (contract in oracles ? [adapter] : []));
  return { adapters, oracles };
}

function importedOracles(present: Map<string, string>): Contracts {
  return Object.fromEntries(
    Object.values(ORACLES).flatMap(({ adapter, contract }) => {
      const [, address] = new RegExp(`^import ${contract} from (0x\\w+)`, "m").exec(present.get(adapter) ?? "") ?? [];
      return address === undefined ? [] : [[contract, parseAddress(address)]];
    }),
  );
}

/** Finds an oracle's account, and checks that the contract is there before anything is paid for. */
async function locateOracle(
  client: Client,
  name: OracleName,
  given: string | undefined,
  options: ReadOptions,
): Promise<Address> {
  const { contract, addresses } = ORACLES[name];
  const known = given ?? client.contracts[contract] ?? addresses[client.network];
  const remedy = "Give its account as oracleAddress (--oracle-address), or choose another flowRate (--flow-rate).";
  if (known === undefined) {
    throw new FindKitError("DEPLOY_REFUSED", `${contract} has no known address on the ${client.network}. ${remedy}`);
  }
  const address = parseAddress(known);
  const contracts = await readAccount(client, address, options).catch((error: unknown) => {
    if (hasCode(error, "ACCOUNT_NOT_FOUND")) return null;
    throw error;
  });
  if (contracts?.has(contract)) return address;
  throw new FindKitError("DEPLOY_REFUSED", `There is no ${contract} at ${address}. ${remedy}`);
}
