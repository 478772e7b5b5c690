export type { Nft } from "../../generated/assets";
export * from "./collections";
export * from "./details";
export * from "./nfts";
export * from "./otherListings";
