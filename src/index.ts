export * from "./client";
export type { BlockEvent, EventPage } from "./events";
export type { EventData } from "./generated/events";
export { createFindKit, type FindKit } from "./kit";
export * from "./signers/local";
export * from "./values";
