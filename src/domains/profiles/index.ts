export type { Follow, FollowCounts, Relation } from "../../generated/profiles";
export * from "./delegates";
export * from "./edit";
export * from "./graph";
export type { Delegated, EditOptions, FollowOptions, MainRole, OpenTo, ProfileTexts, WalletOptions } from "./options";
export * from "./read";
