export type { Drop, FindPackPhasesPhase as Phase, PackQuote } from "../../generated/packs";
export * from "./creating";
export * from "./opening";
