export type { Lease, NameState, NameStatus, Prices, Quote } from "../generated/names";
export * from "./lookup";
export * from "./manage";
export * from "./prices";
export * from "./status";
