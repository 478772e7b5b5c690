import { FindKitError, hasCode } from "../../values/error";
import { contractErrorCodes } from "../../values/generated/errorCodes";
import { neverCautious } from "../cadence/cautious";
import type { Built } from "../cadence/source";
import type { Client } from "../client";
import { runs } from "../fees/gauge";
import { isTooLarge } from "../reading/batch";
import { overCapacity, reportOf } from "../reports/flowErrors";
import type { Receipt } from "../sending/receipt";
import { send, type SendOptions } from "../sending/send";
import { doesNotFit, fitterFor, FOREIGN_UNITS, knownSigner } from "./fit";

/** So many pieces went, or else the first fails even alone. */
export type Attempt = { receipt: Receipt; count: number } | { error: FindKitError };

export interface Pieces<Item> {
  receipts: Receipt[];
  /** Those that fail alone. */
  stuck: Item[];
  /** Why the first of those does. */
  error?: FindKitError;
}

/**
 * Whether an NFT's own code or size can be why a transaction failed. Such code can abort with any words, ours too.
 * A signer who is out of room is told so, since they can mend that.
 */
export async function mayBeOfPiece(client: Client, error: FindKitError): Promise<boolean> {
  if (error.code === "STORAGE_FULL") return overCapacity(reportOf(error))?.account !== (await knownSigner(client));
  return isTooLarge(error) || hasCode(error, "EXECUTION_FAILED", "ACCOUNT_NOT_FOUND", ...contractErrorCodes);
}

/** Sends up to `most` pieces that run other people's code, in one transaction. Dry runs find how many will go. */
export async function sendSome(
  client: Client,
  most: number,
  build: (count: number) => Built,
  options: SendOptions,
): Promise<Attempt> {
  const plain = (count: number): Built => neverCautious(build(count));
  for (let count = most; ; count >>= 1) {
    try {
      count = await rehearsed(client, count, plain, options);
      return { receipt: await send(client, plain(count), options), count };
    } catch (error) {
      if (!(error instanceof FindKitError) || !(await mayBeOfPiece(client, error))) throw error;
      if (count <= 1) return { error };
    }
  }
}

/** Sends every item that can be sent, whatever the others do. */
export async function sendPieces<Item>(
  client: Client,
  items: readonly Item[],
  build: (some: readonly Item[]) => Built,
  options: SendOptions,
): Promise<Pieces<Item>> {
  const result: Pieces<Item> = { receipts: [], stuck: [] };
  for (let rest = items, most = items.length; rest.length > 0;) {
    const attempt = await sendSome(client, Math.min(most, rest.length), (n) => build(rest.slice(0, n)), options);
    if ("error" in attempt) {
      result.stuck.push(rest[0] as Item);
      result.error ??= attempt.error;
    } else {
      result.receipts.push(attempt.receipt);
      most = attempt.count * 2;
    }
    rest = rest.slice("error" in attempt ? 1 : attempt.count);
  }
  return result;
}

async function rehearsed(
  client: Client,
  count: number,
  build: (count: number) => Built,
  options: SendOptions,
): Promise<number> {
  const fitter = await fitterFor(client, count, FOREIGN_UNITS, options);
  if (fitter !== null) {
    const fits = await fitter.howMany(count, build);
    if (fits === 0) throw doesNotFit("NFTs", 0, fitter);
    return fits;
  }
  const account = await knownSigner(client);
  if (account === null || (await runs(client, build(count), [account], options))) return count;
  throw new FindKitError("COMPUTE_LIMIT", "The NFTs are too much even for a dry run.");
}
