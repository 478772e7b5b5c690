export type { Drop, ForgeGate, FindPackPhasesPhase as Phase, PackQuote, PooledNft } from "../../generated/packs";
export * from "./buying";
export * from "./creating";
export * from "./ending";
export * from "./opening";
export * from "./reading";
