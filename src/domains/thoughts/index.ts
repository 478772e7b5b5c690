export type { Collecting, Reaction, Thought } from "../../generated/thoughts";
export type { Audience, Who } from "./audience";
export * from "./collect";
export * from "./manage";
export type { GetOptions, PublishOptions, ReactOptions, Thoughts } from "./options";
export * from "./publish";
export * from "./read";
