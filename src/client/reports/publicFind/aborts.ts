import { type ErrorCode, FindKitError, reasonOf } from "../../../values/error";
import type { Client } from "../../client";
import { remainsOf } from "../cutReport";
import { reportOf } from "../flowErrors";

/** The public .find's aborts have no codes, so they are known by their words. The first that fits wins. */
const ABORTS: readonly [words: RegExp, code: ErrorCode][] = [
  [/already registered/i, "NAME_TAKEN"],
  [/Name is locked/, "NAME_LOCKED"],
  [/lower-cased/, "NAME_INVALID"],
  [/Not a valid \.find name/, "NAME_NOT_REGISTERED"],
  [/vault is not set up|supported wallet/, "NO_RECEIVER"],
  [/Price is expired/, "RATE_STALE"],
  [/already have this addon/, "ADDON_ACTIVE"],
  [/addon is not available/, "ADDON_UNKNOWN"],
  [/profile capability is invalid/, "PROFILE_NOT_FOUND"],
  [/or less/, "TEXT_TOO_LONG"],
  [/not added as related/, "RELATED_ACCOUNT_NOT_FOUND"],
  [/Thought with ID/, "THOUGHT_NOT_FOUND"],
  [/Invalid id=/, "ORDER_NOT_FOUND"],
  [/your own/, "OWN_ORDER"],
  [/Incorrect balance/, "PRICE_ABOVE_MAX"],
  [/Nothing matches/, "TRADE_NOT_ALLOWED"],
  [/Could not borrow sale item|usable links/, "NO_RECEIVER"],
  [/starting price|must be larger|higher bid/, "BID_TOO_LOW"],
  [/not accepted yet/, "OFFER_NOT_ACCEPTED"],
  [/not ended yet/, "AUCTION_NOT_ENDED"],
  [/not yet started/, "AUCTION_NOT_STARTED"],
  [/already have an bid/, "ORDER_EXISTS"],
  [/has stopped this item|has deprected/, "TRADE_NOT_ALLOWED"],
  [/has ended/, "AUCTION_ENDED"],
  [/Cannot cancel finished/, "ORDER_BOUND"],
  [/already expired|ghost listing/, "ORDER_DEAD"],
  [/soul bounded/, "SOULBOUND"],
  [/banned by Tenant/, "BANNED"],
];

/**
 * Gives an abort of the public .find's contracts the code that ours have for it. Where a node has cut the message out of
 * the report, the statement that aborted still has its words.
 */
export async function codeByWords(_: Client, error: FindKitError): Promise<FindKitError> {
  if (error.code !== "EXECUTION_FAILED") return error;
  const remains = remainsOf(reportOf(error));
  const said = remains === null ? reasonOf(error) : `${remains.messageEnd} ${remains.statement}`.trim();
  const code = ABORTS.find(([words]) => words.test(said))?.[1];
  if (code === undefined) return error;
  return new FindKitError(code, said, { cause: error.cause, transactionId: error.transactionId ?? undefined });
}
