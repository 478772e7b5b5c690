import type { OrderReport } from "../../generated/market";
import type { IdInput } from "../../values/id";
import type { Way } from "../../values/market";
import type { User } from "../../values/name";
import type { Asset } from "./assets";

export type DeadReason =
  | "expired"
  | "cancelled"
  | "halted"
  | "soldElsewhere"
  | "assetGone"
  | "assetLocked"
  | "assetBroken"
  | "royaltiesChanged"
  | "stopped"
  | "denied"
  | "blocked"
  | "banned";

export interface Order extends Omit<OrderReport, "assetType" | "nftId" | "name"> {
  way: Way;
  /** With no id, any NFT of the type. */
  asset: { type: string; id: bigint | null } | { name: string };
  /** Why it can no longer complete. */
  deadReason: DeadReason | null;
}

export interface QuoteOptions {
  orderId: IdInput;
  /** For an offer on a whole collection: whose NFT, and which. */
  seller?: User;
  nftId?: IdInput;
}

/** An NFT needs its `holder`. A `collection` gives the offers on any of its NFTs. */
export type SubjectOptions = { asset: Asset; holder?: User } | { collection: string };
