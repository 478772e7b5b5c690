import type { TokenName } from "./token";

/** The five built-in ways to trade, or one that governance has added. */
export type Way = "sale" | "auctionEscrow" | "auctionSoft" | "offerEscrow" | "offerSoft" | (string & {});

/** Matches a trade that is in all three lists. One that is left out holds everything. */
export interface TradeRule {
  /** Aliases in the catalog, identifiers of NFT types, or "name". */
  assetTypes?: readonly string[];
  tokens?: readonly TokenName[];
  ways?: readonly Way[];
}

export const DEFAULT_TENANT = "find";
