export type { Collecting, Reaction, Thought } from "../../generated/thoughts";
export type { Audience, Who } from "./audience";
export * from "./collect";
export * from "./manage";
export * from "./publish";
export * from "./read";
