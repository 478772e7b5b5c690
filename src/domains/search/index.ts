export { listings, marketStats, sales } from "./market";
export type { FoundAsset, Listing, ListingOptions, MarketStats, MarketStatsOptions, Sale, SaleOptions } from "./market";
export * from "./people";
export * from "./social";
