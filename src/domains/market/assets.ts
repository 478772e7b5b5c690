import { FindKitError } from "../../values/error";
import type { IdInput } from "../../values/id";
import { DEFAULT_TENANT } from "../../values/market";
import { normalizeName, type User } from "../../values/name";
import { type Duration, toSeconds } from "../../values/time";
import { DOLLAR_TOKEN, type TokenName } from "../../values/token";

/** `type` is the identifier of the NFT's type, or an alias in the catalog. */
export type Asset = { type: string; id: IdInput } | { name: string };

export interface OrderOptions {
  /** Default "find". */
  tenant?: string;
  /** Default "USD". */
  token?: TokenName;
  /** Null is never. */
  validUntil?: Date | null;
  /** In place of `validUntil`. Default 30 days, since the market cannot see an asset leave and come back by other roads. */
  validFor?: Duration;
}

export function isNft(asset: Asset): asset is Extract<Asset, { type: string }> {
  // An NFT from `assets.nfts` has a `name` too.
  if (typeof asset === "object" && asset !== null && ("type" in asset || "name" in asset)) return "type" in asset;
  throw new FindKitError("INVALID_ARGUMENT", "asset is { type, id } for an NFT, or { name }.");
}

export function assetArguments(asset: Asset): { name: string | null; nftType: string; nftId: IdInput } {
  return isNft(asset)
    ? { name: null, nftType: asset.type, nftId: asset.id }
    : { name: normalizeName(asset.name), nftType: "", nftId: 0 };
}

export function requireHolder(holder: User | undefined): User {
  if (holder === undefined) throw new FindKitError("INVALID_ARGUMENT", "holder is missing. Say who has the NFT.");
  return holder;
}

/** A default expiry is counted on the chain, whose clock a devnet can move. */
export function orderArguments(options: OrderOptions): {
  tenant: string;
  token: string;
  validUntil: Date | null;
  validFor: number | null;
} {
  const { tenant = DEFAULT_TENANT, token = DOLLAR_TOKEN, validUntil, validFor = { days: 30 } } = options;
  return {
    tenant,
    token,
    validUntil: validUntil ?? null,
    validFor: validUntil === undefined ? toSeconds(validFor) : null,
  };
}
