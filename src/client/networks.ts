import type { Address } from "../values/address";

export type Network = "mainnet" | "testnet" | "emulator";

/** The address of each contract, by its name. */
export type Contracts = Readonly<Record<string, Address>>;

interface Preset {
  accessNode: string;
  /** The public .find deployment. */
  find: Address | null;
  /** Flow's standard contracts, by the account that holds them. */
  standard: Record<Address, string>;
}

const PRESETS: Record<Network, Preset> = {
  mainnet: {
    accessNode: "https://rest-mainnet.onflow.org",
    find: "0x097bafa4e0b48eef",
    standard: {
      "0xf233dcee88fe0abe": "FungibleToken FungibleTokenMetadataViews FungibleTokenSwitchboard Burner",
      "0x1d7e57aa55817448": "NonFungibleToken MetadataViews ViewResolver",
      "0x4eb8a10cb9f87357": "NFTStorefrontV2",
      "0x1654653399040a61": "FlowToken",
      "0xe467b9dd11fa00df": "FlowStorageFees RandomBeaconHistory",
      "0xf919ee77447b7497": "FlowFees",
    },
  },
  testnet: {
    accessNode: "https://rest-testnet.onflow.org",
    find: "0x35717efbbce11c74",
    standard: {
      "0x9a0766d93b6608b7": "FungibleToken FungibleTokenMetadataViews FungibleTokenSwitchboard Burner",
      "0x631e88ae7f1d7c20": "NonFungibleToken MetadataViews ViewResolver",
      "0x2d55b98eb200daef": "NFTStorefrontV2",
      "0x7e60df042a9c0868": "FlowToken",
      "0x8c5303eaa26202d6": "FlowStorageFees RandomBeaconHistory",
      "0x912d5440f7e3769e": "FlowFees",
    },
  },
  emulator: {
    accessNode: "http://127.0.0.1:8888",
    find: null,
    standard: {
      "0xee82856bf20e2aa6": "FungibleToken FungibleTokenMetadataViews FungibleTokenSwitchboard",
      "0xf8d6e0586b0a20c7":
        "NonFungibleToken MetadataViews ViewResolver Burner FlowStorageFees RandomBeaconHistory NFTStorefrontV2",
      "0x0ae53cb6e3f42a79": "FlowToken",
      "0xe5a8b7f23e8b548f": "FlowFees",
    },
  },
};

const PUBLIC_CONTRACTS = ["FIND", "Profile", "FindRelatedAccounts", "FindThoughts"];

/** What every deployment has gained since the first release, whose users have saved its addresses. */
const LATER_CONTRACTS =
  "FindExpiries FindFixedRate FindForgeGate FindForwarding FindHalts FindOrderTokens FindPackTerms FindPlaces";

export const NETWORKS: readonly Network[] = ["mainnet", "testnet", "emulator"];

export function defaultAccessNode(network: Network): string {
  return PRESETS[network].accessNode;
}

export function standardContracts(network: Network): Contracts {
  const accounts = Object.entries(PRESETS[network].standard) as [Address, string][];
  return Object.fromEntries(accounts.flatMap(([address, names]) => names.split(" ").map((name) => [name, address])));
}

export function publicContracts(network: Network): Contracts {
  const address = PRESETS[network].find;
  return address === null ? {} : Object.fromEntries(PUBLIC_CONTRACTS.map((name) => [name, address]));
}

/** An upgrade puts its new contracts in the account of the others. */
export function withLaterContracts(contracts: Contracts): Contracts {
  const address = contracts.FindRegistry;
  if (address === undefined) return contracts;
  return { ...Object.fromEntries(LATER_CONTRACTS.split(" ").map((name) => [name, address])), ...contracts };
}
