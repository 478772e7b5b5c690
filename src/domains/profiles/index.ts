export type { Follow, FollowCounts, Relation } from "../../generated/profiles";
export * from "./delegates";
export * from "./edit";
export * from "./graph";
export * from "./read";
