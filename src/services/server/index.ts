export type { RunningServer } from "../http/listen";
export type { Logger } from "./log";
export * from "./server";
export * from "../signIn/signIn";
export type { SponsorOptions } from "../sponsor/sponsor";
