import type { Address } from "../values/address";
import { FindKitError } from "../values/error";
import type { Client } from "./client";
import type { Network } from "./networks";

/** The contracts of the public .find that lie in the account of `FIND`, whether or not a client lists them. */
const FINDS_OWN = `Profile FindRelatedAccounts FindThoughts
  Sender Clock FTRegistry FINDNFTCatalog FindViews FindMarket FindMarketSale FindMarketAuctionEscrow
  FindMarketAuctionSoft FindMarketDirectOfferEscrow FindMarketDirectOfferSoft FindLeaseMarket FindLeaseMarketSale
  FindLeaseMarketAuctionSoft FindLeaseMarketDirectOfferSoft`;

/** Mainnet's address, testnet's, and the names. `DapperMerchant` is an account, which holds no contract. */
const PARTIES: readonly [mainnet: Address, testnet: Address, names: string][] = [
  ["0x49a7cda3a1eecc29", "0x324c34e1c517e4db", "NFTCatalog"],
  ["0xec67451f8a58216a", "0x8232ce4a3aff4e94", "PublicPriceOracle"],
  ["0xead892083b3e2c6c", "0x82ec283f88a62e65", "DapperUtilityCoin FlowUtilityToken"],
  ["0xe544175ee0461c4b", "0x51ea0e37c27a1f1a", "TokenForwarding"],
  ["0xa08e88e23f332538", "0x43ee8c22fcf94ea3", "DapperStorageRent"],
  ["0x55459409d30274ee", "0x4748780c8bf65e19", "DapperMerchant"],
  ["0x39e42c67cc851cfb", "0xfe433270356d985c", "EmeraldIdentity EmeraldIdentityLilico EmeraldIdentityDapper"],
  ["0x5c57f79c6694797f", "0xe1d43e0cfc237807", "Flowty FlowtyRentals"],
  ["0x921ea449dffec68a", "0x9392a4a7c3f49a0b", "FlovatarMarketplace"],
  ["0x4eb8a10cb9f87357", "0x94b06cfca1d8a476", "NFTStorefront"],
];

/** The client with the addresses of other parties' contracts, which most bundles have no use for. Its own win. */
export function withParties(client: Client): Client {
  return { ...client, contracts: { ...partiesOn(client.network), ...client.contracts } };
}

/** The same, with all the contracts of the public .find. Only for a client that is on it. */
export function withPublicFind(client: Client): Client {
  const { contracts } = withParties(client);
  return { ...client, contracts: { ...allAt(contracts.FIND, FINDS_OWN), ...contracts } };
}

function partiesOn(network: Network): Record<string, Address> {
  const at = (party: (typeof PARTIES)[number]): Address | undefined =>
    ({ mainnet: party[0], testnet: party[1], emulator: undefined })[network];
  return Object.assign({}, ...PARTIES.map((party) => allAt(at(party), party[2]))) as Record<string, Address>;
}

function allAt(address: Address | undefined, names: string): Record<string, Address> {
  return address === undefined ? {} : Object.fromEntries(names.split(/\s+/).map((name) => [name, address]));
}

/** The account that Dapper credits with what is paid to the public .find. */
export function dapperMerchant({ contracts }: Client): Address {
  if (contracts.DapperMerchant !== undefined) return contracts.DapperMerchant;
  throw new FindKitError("NOT_ON_THIS_DEPLOYMENT", "`contracts` has no address for DapperMerchant. Add it.");
}
