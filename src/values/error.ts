import type { ContractErrorCode } from "./generated/errorCodes";
import { escapeUnits, visible } from "./text";

/** Failures that no contract reports: bad input, Flow's own, the node's and the toolchain's. */
export type KitErrorCode =
  | "INVALID_ARGUMENT"
  | "ADDRESS_INVALID"
  | "AMOUNT_INVALID"
  | "ID_INVALID"
  | "KEY_INVALID"
  | "SIGNER_REQUIRED"
  | "SIGNING_FAILED"
  | "DEPENDENCY_MISSING"
  | "NOT_ON_THIS_DEPLOYMENT"
  | "ABORTED"
  | "TIMEOUT"
  | "RATE_LIMITED"
  | "NODE_UNAVAILABLE"
  | "NODE_BEHIND"
  | "NODE_REFUSED"
  | "HISTORY_UNAVAILABLE"
  | "UNEXPECTED_RESPONSE"
  | "TRANSACTION_EXPIRED"
  | "SEQUENCE_NUMBER"
  | "SIGNATURE_INVALID"
  | "ACCOUNT_NOT_FOUND"
  | "STORAGE_FULL"
  | "COMPUTE_LIMIT"
  | "EVENT_LIMIT"
  | "STORAGE_READ_LIMIT"
  | "FEE_UNPAID"
  | "EXECUTION_FAILED"
  | "NFT_LOCKED"
  | "SERVER_UNAVAILABLE"
  | "NOT_FOUND"
  | "BODY_TOO_LARGE"
  | "API_KEY_REFUSED"
  | "TOO_MANY_REQUESTS"
  | "SPONSOR_REFUSED"
  | "BUDGET_SPENT"
  | "PASSPHRASE_WEAK"
  | "DATABASE_UNAVAILABLE"
  | "DATABASE_LOCKED"
  | "DATABASE_MISMATCH"
  | "DEPLOY_REFUSED"
  | "EMULATOR_UNAVAILABLE"
  | "EMULATOR_INSTALL_FAILED"
  | "EMULATOR_FAILED"
  | "CHECKSUM_MISMATCH";

export type ErrorCode = KitErrorCode | ContractErrorCode;

/** How far a write of several transactions came. */
export interface PartialWrite {
  /** The write's items, such as order ids or users. */
  done: readonly unknown[];
  remaining: readonly unknown[];
  /** Of the transactions that succeeded, with their fees together in FLOW. */
  transactionIds: string[];
  fee: string;
}

export interface ErrorDetails {
  cause?: unknown;
  transactionId?: string;
  fits?: number;
  partial?: PartialWrite;
}

const BRAND = Symbol.for("findkit.error");

/** Every failure in findkit. Branch on `code`; the message is for people and may change. */
export class FindKitError extends Error {
  override readonly name = "FindKitError";
  readonly code: ErrorCode;
  /** Set once a transaction has been signed and may have reached the network. */
  readonly transactionId: string | null;
  /** For a list that was refused as too long for one transaction: how many of its first items fit. */
  declare readonly fits?: number;
  /** Set if a write that was split stopped half way. */
  declare readonly partial?: PartialWrite;

  constructor(code: ErrorCode, message: string, details: ErrorDetails = {}) {
    // Any message can hold a user's text. It keeps its own lines and tabs.
    super(`${code}: ${message}`.replace(/\r\n/g, "\n").replace(/[^\n\t]+/g, visible), { cause: details.cause });
    this.code = code;
    this.transactionId = details.transactionId ?? null;
    if (details.fits !== undefined) this.fits = details.fits;
    if (details.partial !== undefined) this.partial = details.partial;
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** One program can load both the ESM and the CommonJS build, and so have two of this class. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return typeof value === "object" && value !== null && BRAND in value;
  }
}

export function invalid(message: string): FindKitError {
  return new FindKitError("INVALID_ARGUMENT", message);
}

export function hasCode<Code extends ErrorCode>(
  error: unknown,
  ...codes: Code[]
): error is FindKitError & { code: Code } {
  return error instanceof FindKitError && codes.includes(error.code as Code);
}

/** The error's message without the code that leads it. */
export function reasonOf({ code, message }: FindKitError): string {
  return message.slice(`${code}: `.length);
}

/** Shows a caller's value in a message: short, and with nothing invisible or able to steer a terminal. */
export function quote(value: unknown): string {
  if (typeof value === "function") return "a function";
  if (typeof value !== "string") return typeof value === "object" && value !== null ? "an object" : String(value);
  const shown = JSON.stringify(value.replace(/^([^]{80})[^]+/u, "$1..."));
  // These pass for a plain space, or have no agreed shape.
  return visible(shown).replace(/(?! )[\p{Zs}\p{Co}]/gu, escapeUnits);
}

/** The error's message, followed by its cause's: `fetch` keeps the useful part there. */
export function messageOf(error: unknown): string {
  if (typeof error !== "object" || error === null || !("message" in error)) return String(error);
  const message = String(error.message);
  const cause = "cause" in error && error.cause !== undefined ? messageOf(error.cause) : "";
  return message.includes(cause) ? message : `${message}: ${cause}`;
}
