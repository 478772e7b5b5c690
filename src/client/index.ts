export {
  type Client,
  type ClientOptions,
  createClient,
  type HistoricNode,
  type ReadOptions,
  type WalletOptions,
} from "./client";
export type { Plain } from "./cadence/decode";
export { dryRun } from "./sending/dryRun";
export type { CadenceValue } from "./cadence/encode";
export type { EventType, FindKitEvent, OtherEvent } from "./events/decoding";
export type { Contracts, Network } from "./networks";
export type { Page, PageOptions } from "./reading/pages";
export { type FunctionName, supports } from "./seam/supports";
export { eventsOf, type Receipt } from "./sending/receipt";
export { send, type SendOptions } from "./sending/send";
export type { Fcl, FclAuthorization, KeySigner, Signer } from "./signer";
export { type Built, resolveImports } from "./cadence/source";
export { type StatusUpdate, type TransactionStatus, wait, type WaitOptions } from "./sending/wait";
export type { JobOptions, JobProgress, JobResult } from "./writes/jobs";
