export type { AccountOptions, TestAccount } from "./accounts";
export { type Devnet, type DevnetOptions, startDevnet } from "./devnet";
export type { Metering } from "./metering";
export type { Snapshot } from "./snapshots";
export type { MintedNft, MintOptions } from "./nfts";
export { type Demo, type DemoName, seedDemo } from "./demo";
export type { DevWallet } from "../toolchain/run/wallet";
