export type {
  FindReportsLease as Lease,
  NameDisplay,
  NameState,
  NameStatus,
  Prices,
  Quote,
  Safety,
} from "../../generated/names";
export * from "./lookup";
export * from "./manage";
export type * from "./options";
export * from "./prices";
export * from "./records";
export * from "./register";
export * from "./safety";
export * from "./status";
