export * from "./entries/client";
export type { BlockEvent, EventPage, StreamState, UndecodedEvent } from "./domains/events";
export type { EventData } from "./client/generated/events";
export { createFindKit, type FindKit } from "./kit";
export * from "./entries/signers";
export * from "./entries/values";
