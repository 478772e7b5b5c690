import type { RateSource } from "../../domains/admin";
import type { Address } from "../../values/address";
import type { Amount } from "../../values/amount";

export interface ContractChange {
  action: "add" | "upgrade";
  name: string;
  /** With its imports resolved. */
  code: string;
  linesAdded: number;
  linesRemoved: number;
}

export interface TokenStep {
  action: "token";
  alias: string;
  type: string;
  rate?: "par" | RateSource;
  /** With the fixed rate: what a FLOW is worth. */
  dollars?: Amount;
  /** With Increment's oracle: the feed that is read. */
  feed?: Address;
}

export type SetUpStep = TokenStep | { action: "collection"; alias: string; type: string };
