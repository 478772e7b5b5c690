import { sha3_256 } from "@noble/hashes/sha3";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils";
import type { Address } from "./address";
import { FindKitError, quote } from "./error";
import type { IdInput } from "./id";

/** A market's place in this list is part of each order's id, so the order never changes. */
export const PUBLIC_MARKETS = [
  "FindMarketSale",
  "FindMarketAuctionEscrow",
  "FindMarketAuctionSoft",
  "FindMarketDirectOfferEscrow",
  "FindMarketDirectOfferSoft",
  "FindLeaseMarketSale",
  "FindLeaseMarketAuctionSoft",
  "FindLeaseMarketDirectOfferSoft",
] as const;

export type PublicMarket = (typeof PUBLIC_MARKETS)[number];

/** The public .find has no id that finds a listing, so an order's id spells out where it is. */
export interface PublicOrderKey {
  market: PublicMarket;
  /** The asset's holder, in whose account the listing lies, for an offer too. */
  holder: Address;
  /** An NFT's uuid, or a name. */
  subject: bigint | string;
  /** Who made an offer, since a higher one takes over the same listing. Null for a sale or an auction. */
  offerer: Address | null;
  /** From `tokenMark`. An id thus never stands for the same price in another token. */
  token: string;
  /**
   * The uuid of the listing, which only an offer's id holds. To lower an offer is to make another listing, so an id
   * never stands for less than it did.
   */
  serial?: bigint;
}

/** In hex: the market from 1, the token's mark, the holder, an offer's maker and serial, the uuid or name's bytes. */
const LAYOUT = /^([1-8])(\w{12})(\w{16})(?:0{16}|(?!0{16})(\w{16})(\w{16}))((?:\w\w){1,32})$/;
const NOBODY = "0".repeat(16);

/** A short digest of a vault's type identifier. */
export function tokenMark(vaultType: string): string {
  return bytesToHex(sha3_256(utf8ToBytes(vaultType))).slice(0, 12);
}

export function publicOrderId({ market, holder, subject, offerer, token, serial = 0n }: PublicOrderKey): bigint {
  const asset = typeof subject === "string" ? bytesToHex(utf8ToBytes(subject)) : hexOf(subject);
  const parties = holder.slice(2) + (offerer === null ? NOBODY : offerer.slice(2) + hexOf(serial));
  return BigInt(`0x${PUBLIC_MARKETS.indexOf(market) + 1}${token}${parties}${asset}`);
}

/** Null for a whole number that is no order's id. */
export function parsePublicOrderId(input: IdInput): PublicOrderKey | null {
  const isExact = typeof input === "number" ? Number.isSafeInteger(input) : typeof input !== "object";
  const digits = isExact ? String(input).trim() : "";
  if (!/^\d{1,151}$/.test(digits)) {
    throw new FindKitError("ID_INVALID", `${quote(input)} is not an order's id. Pass it as a bigint or as digits.`);
  }
  const [, place, token = "", holder, offerer, serial, asset = ""] = LAYOUT.exec(BigInt(digits).toString(16)) ?? [];
  const market = PUBLIC_MARKETS[Number(place) - 1];
  if (market === undefined || market.includes("Offer") === (offerer === undefined)) return null;
  const subject = market.includes("Lease") ? nameIn(asset) : asset.length === 16 ? BigInt(`0x${asset}`) : null;
  if (subject === null) return null;
  const key: PublicOrderKey = { market, holder: `0x${holder}`, subject, offerer: null, token };
  return offerer === undefined ? key : { ...key, offerer: `0x${offerer}`, serial: BigInt(`0x${serial}`) };
}

function hexOf(uuid: bigint): string {
  return uuid.toString(16).padStart(16, "0");
}

function nameIn(hex: string): string | null {
  const name = hex.replace(/../g, (byte) => String.fromCharCode(parseInt(byte, 16)));
  return /^[a-z0-9-]+$/.test(name) ? name : null;
}
