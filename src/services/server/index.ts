export type { RunningServer } from "./listen";
export * from "./server";
export * from "./signIn";
export type { SponsorOptions } from "./sponsor/sponsor";
