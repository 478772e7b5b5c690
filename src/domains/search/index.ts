export { listings, marketStats, sales } from "./market";
export type { FoundAsset, Listing, ListingOptions, MarketStats, MarketStatsOptions, Sale, SaleOptions } from "./market";
export * from "./people";
export * from "./social";
export * from "./credentials";
export * from "./forge";
export { drops, packActivity } from "./packs";
export type { DropOptions, FoundDrop, LaunchpadPage, PackActivity, PackActivityOptions } from "./packs";
