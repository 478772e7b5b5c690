import type { Address } from "../../values/address";
import { type Amount, fromUnits, toUnits } from "../../values/amount";
import { type ErrorCode, type ErrorDetails, FindKitError } from "../../values/error";
import { contractErrorCodes } from "../../values/generated/errorCodes";
import { visible } from "../../values/text";
import { abortOf, remainsOf } from "./cutReport";

const BAD_SIGNATURE = "A signature does not fit. Check the signer's address, key, curve and hash.";
const NO_FEE = "The payer cannot pay the fee. Send it some FLOW.";

const FLOW_CODES: Record<string, [ErrorCode, string]> = {
  1006: ["SIGNATURE_INVALID", BAD_SIGNATURE],
  1007: ["SEQUENCE_NUMBER", "Another transaction used this key first. Nothing changed, so it is safe to send again."],
  1008: ["SIGNATURE_INVALID", BAD_SIGNATURE],
  1009: ["SIGNATURE_INVALID", BAD_SIGNATURE],
  1055: ["SIGNATURE_INVALID", "The keys that signed weigh less than 1000."],
  1105: ["EVENT_LIMIT", "The events are too large for one transaction. Do less at a time."],
  1106: ["STORAGE_READ_LIMIT", "It read too much storage. Ask for less at a time."],
  1109: ["FEE_UNPAID", NO_FEE],
  1110: ["COMPUTE_LIMIT", "It ran out of computation. Do less at a time."],
  1111: ["COMPUTE_LIMIT", "It ran out of memory. Do less at a time."],
  1113: ["COMPUTE_LIMIT", "The script ran out of time. Ask for less at a time."],
  1118: ["FEE_UNPAID", NO_FEE],
};

/** Below this an account has no capacity at all. */
const MINIMUM_BALANCE = "0.001";

const CADENCE_FAILED = "[Error Code: 1101]";
const QUOTED_SOURCE = /^ *\d+ \|.*$/gm;
/** A cut can join a quoted line to the line with the message. */
const AFTER_CUT = / \.\.\. (error: .*)/;
const ABORT = /(?:^|\W)error: (?:panic|assertion failed|p(?:re|ost)-condition failed): ([^\n]*)/;
/** What follows a line break in quoted text, up to the place of the failure. */
const REST_OF_ABORT = /^(?:\n(?! *--> )[^\n]*){1,20}?(?=\n *--> )/;
const FIRST_ERROR = /^error: (.*)/m;
const NO_ACCOUNT = /(?:account not found for address|address(?= \w+ is invalid for chain)) (?:0x)?(\w+)/;
const OVER_CAPACITY = /address \((?:0x)?(\w+)\) uses (\d+) bytes.*?capacity \((\d+) bytes\)/;

/**
 * The error for what Flow said of a script or transaction, or null if the text is no such report. `fee` is what the
 * failed transaction cost.
 */
export function translateFlowError(said: string, details: ErrorDetails, fee: Amount = "0"): FindKitError | null {
  // The lines of Cadence that a report quotes can hold any words.
  const whole = unescaped(said);
  const report = whole.replace(QUOTED_SOURCE, (line) => AFTER_CUT.exec(line)?.[1] ?? "");
  const fail = (code: ErrorCode, message: string): FindKitError => new FindKitError(code, printable(message), details);

  // A contract's message comes first: it can quote a user's text, which must not pass for a code of Flow's.
  const remains = remainsOf(whole);
  const abort = (remains && abortOf(remains)) ?? abortIn(report);
  if (abort !== undefined) {
    const code = contractErrorCodes.find((known) => abort.startsWith(`${known}: `));
    return fail(code ?? "EXECUTION_FAILED", visible(forPeople(code ? abort.slice(code.length + 2) : abort)));
  }
  const full = overCapacity(report);
  if (full !== null) {
    const { account, used, capacity } = full;
    // A byte holds 0.00000001 FLOW, which is one unit. The failure itself may have cost the account a fee.
    const topUp = fromUnits(used - capacity + toUnits(fee) + toUnits(MINIMUM_BALANCE));
    return fail("STORAGE_FULL", `${account} would use ${used} of its ${capacity} bytes. Send it ${topUp} FLOW.`);
  }
  const missing = NO_ACCOUNT.exec(report)?.[1];
  if (missing !== undefined) return fail("ACCOUNT_NOT_FOUND", `There is no account 0x${missing} on this network.`);
  // These come before any Cadence has run. The report of a run can quote other people's text, and so sound like them.
  const refusal = report.includes(CADENCE_FAILED) ? "" : report;
  if (/transaction is expired|expired transaction/i.test(refusal)) return expired(details);
  // An access node makes these two checks itself, and gives them no code.
  if (refusal.includes("insufficient balance to pay transaction fee")) return fail("FEE_UNPAID", NO_FEE);
  if (refusal.includes("rate limited for payer")) return fail("RATE_LIMITED", "The node limits this payer. Slow down.");

  const codes = [...report.matchAll(/\[Error Code: (\d+)\]/g)].map(([, code = ""]) => FLOW_CODES[code]);
  const known = codes.find((entry) => entry !== undefined);
  if (known !== undefined) return fail(...known);
  return codes.length > 0 ? fail("EXECUTION_FAILED", FIRST_ERROR.exec(report)?.[1] ?? report) : null;
}

/** The account that a report says ran out of storage, with its bytes. */
export function overCapacity(report: string): { account: Address; used: bigint; capacity: bigint } | null {
  const [, account, used = "0", capacity = "0"] = OVER_CAPACITY.exec(report) ?? [];
  return account === undefined ? null : { account: `0x${account}`, used: BigInt(used), capacity: BigInt(capacity) };
}

/** What Flow said, for an error of `translateFlowError`. */
export function reportOf({ cause }: FindKitError): string {
  if (typeof cause === "string") return unescaped(cause);
  const { text = "{}" } = (cause ?? {}) as { text?: string };
  return unescaped(String((JSON.parse(text) as { message?: unknown }).message));
}

/** A gateway can pass a report on as a quoted string. */
function unescaped(said: string): string {
  if (said.includes("\n") || !said.includes("Execution failed:\\n")) return said;
  return said.replace(/\\([nt"\\])/g, (_, escaped: string) => ({ n: "\n", t: "\t" })[escaped] ?? escaped);
}

export function expired(details: ErrorDetails): FindKitError {
  const message = "The transaction expired before it ran. Nothing changed, so it is safe to send again.";
  return new FindKitError("TRANSACTION_EXPIRED", message, details);
}

function abortIn(report: string): string | undefined {
  const match = ABORT.exec(report);
  if (match === null) return undefined;
  const [whole, line = ""] = match;
  const endsInQuotes = line.split('"').length % 2 === 0;
  return line + (endsInQuotes ? (REST_OF_ABORT.exec(report.slice(match.index + whole.length))?.[0] ?? "") : "");
}

/** A user's text can hold quotation marks itself, so all from the first to the last stays as it was typed. */
function forPeople(message: string): string {
  const [, before = "", quoted = "", after = ""] = /^([^"]*)((?:"[^]*"|"[^]*)?)([^]*)$/.exec(message) ?? [];
  return withAmounts(withDates(before)) + quoted + withAmounts(withDates(after));
}

/** Cadence writes all eight places of an amount. */
function withAmounts(message: string): string {
  return message.replace(/(?<![\w.])\d+\.\d{8}(?!\.?\w)/g, (amount) => amount.replace(/\.?0+$/, ""));
}

/** Contracts write a time as "until @<seconds>". */
function withDates(message: string): string {
  return message.replace(/(?<=until )@(\d{1,12})\b/g, (_, seconds: string) =>
    new Date(Number(seconds) * 1000).toISOString().replace(".000", ""),
  );
}

export function printable(message: string): string {
  return message.replace(/\p{Cc}+/gu, " ").trim();
}
