export type { RunningServer } from "../http/listen";
export * from "./server";
export * from "../signIn/signIn";
export type { SponsorOptions } from "../sponsor/sponsor";
