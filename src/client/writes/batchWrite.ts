import { fromUnits, toUnits } from "../../values/amount";
import { FindKitError, hasCode, reasonOf } from "../../values/error";
import type { Built } from "../cadence/source";
import type { Client, ReadOptions } from "../client";
import { runs } from "../fees/gauge";
import type { Receipt } from "../sending/receipt";
import { send, type SendOptions } from "../sending/send";
import { doesNotFit, type Fitter, fitterFor, knownSigner, nextCount } from "./fit";
import { findStuck, isAbort } from "./stuck";
import { checkWrite, type Write, writeOf } from "./write";

/** A write's list of items, which may be more than one transaction can take. */
export interface Batch<Item> {
  /** What messages call the items, such as "orders". */
  noun: string;
  items: readonly Item[];
  /** The most that one item costs on mainnet's weights. It only decides whether to ask the chain. */
  unitsEach: number;
  /** For items whose own text could fill a transaction's events. */
  eventBytes?(item: Item): number;
  /** If an item's own code aborts, the others are sent without it. "report" then throws its error. */
  stuck?: "report" | "passOver";
  build(items: readonly Item[]): Built;
  /** Runs when other people's code has aborted a split write with nothing done, and may throw a better error. */
  explain?(): Promise<void>;
}

export interface SplitReceipt {
  /** Each transaction's own receipt, if it took several. `id` and `blockId` are then the last one's. */
  parts?: Receipt[];
}

export type Prepare<Options, Item> = (
  client: Client,
  options: Options & ReadOptions,
) => Batch<Item> | Promise<Batch<Item>>;

/** Flow allows 256,000, of which the fee and the rent take some. */
const EVENT_BYTES = 250_000;

/** A write that is all or nothing. If it cannot fit, it is refused before anything is signed. */
/* @__NO_SIDE_EFFECTS__ */
export function wholeWrite<Options, Item, Made = unknown>(
  prepare: Prepare<Options, Item>,
  describe?: (receipt: Receipt) => Made,
  check = checkWrite,
): Write<Options, Made> {
  return writeOf<Options, Batch<Item>, Made>({ prepare, toBuilt, send: pastStuck(sendWhole) }, describe, check);
}

/** A write that takes as many transactions as it needs, and gives one receipt for them all. */
/* @__NO_SIDE_EFFECTS__ */
export function splitWrite<Options, Item, Made = unknown>(
  prepare: Prepare<Options, Item>,
  describe?: (receipt: Receipt) => Made,
  check = checkWrite,
): Write<Options, Made & SplitReceipt> {
  const steps = { prepare, toBuilt, send: pastStuck<Item>(sendExplained) };
  return writeOf<Options, Batch<Item>, Made>(steps, describe, check) as Write<Options, Made & SplitReceipt>;
}

function toBuilt<Item>(batch: Batch<Item>): Built {
  return batch.build(batch.items);
}

type Send<Item> = (client: Client, batch: Batch<Item>, options: SendOptions) => Promise<Receipt & SplitReceipt>;

/** It looks for stuck items only after a failure, so that a sound batch takes no further request. */
function pastStuck<Item>(sendAll: Send<Item>): Send<Item> {
  return async (client, batch, options) => {
    try {
      return await sendAll(client, batch, options);
    } catch (error) {
      if (batch.stuck === undefined || batch.items.length < 2 || !isAbort(error)) throw error;
      const left = batch.items.slice(error.partial?.done.length ?? 0);
      const stuck = await findStuck(client, left, (some) => batch.build(some), options);
      const [first] = stuck.values();
      const sound = left.filter((item) => !stuck.has(item));
      if (first === undefined || sound.length === 0) throw error;
      const receipt = await sendAll(client, { ...batch, items: sound }, options);
      if (batch.stuck === "passOver") return receipt;
      const done = batch.items.filter((item) => !stuck.has(item));
      const outcome = `${done.length} of ${batch.items.length} ${batch.noun} are done, and the rest abort.`;
      throw new FindKitError(first.code, `${outcome} ${reasonOf(first)}`, {
        cause: first,
        partial: {
          done,
          remaining: [...stuck.keys()],
          transactionIds: [
            ...(error.partial?.transactionIds ?? []),
            ...(receipt.parts ?? [receipt]).map(({ id }) => id),
          ],
          fee: fromUnits(toUnits(error.partial?.fee ?? "0") + toUnits(receipt.fee)),
        },
      });
    }
  };
}

async function sendWhole<Item>(client: Client, batch: Batch<Item>, options: SendOptions): Promise<Receipt> {
  const { items } = batch;
  const whole = batch.build(items);
  const fitter = await fitterFor(client, items.length, batch.unitsEach, options);
  if (fitter !== null) {
    const fits = await fitter.howMany(items.length, (count) => batch.build(items.slice(0, count)), true);
    if (fits < items.length) throw doesNotFit(`${items.length} ${batch.noun}`, fits, fitter);
  }
  return send(client, whole, options);
}

async function sendExplained<Item>(client: Client, batch: Batch<Item>, options: SendOptions): Promise<Receipt> {
  try {
    return await sendSplit(client, batch, options);
  } catch (error) {
    if (hasCode(error, "EXECUTION_FAILED") && error.partial === undefined) await batch.explain?.();
    throw error;
  }
}

async function sendSplit<Item>(client: Client, batch: Batch<Item>, options: SendOptions): Promise<Receipt> {
  const { items } = batch;
  const whole = batch.build(items);
  const fitter = await fitterFor(client, items.length, batch.unitsEach, options);
  let size = await sizeOfPart(batch, items, items.length, fitter);
  if (size === items.length) return send(client, whole, options);
  // So that a bad item is refused with nothing done, as it is in one transaction.
  const account = await knownSigner(client);
  if (account !== null) await runs(client, whole, [account], options);

  const parts: Receipt[] = [];
  let done = 0;
  try {
    for (;;) {
      const part = await send(client, batch.build(items.slice(done, done + size)), options);
      parts.push(part);
      done += size;
      if (done === items.length) return combined(parts, part);
      const most = fitter === null ? items.length : nextCount(fitter, size, part.computation);
      size = await sizeOfPart(batch, items.slice(done), most, fitter);
    }
  } catch (error) {
    throw done > 0 && error instanceof FindKitError ? stoppedAt(done, batch, parts, error) : error;
  }
}

async function sizeOfPart<Item>(
  batch: Batch<Item>,
  rest: readonly Item[],
  most: number,
  fitter: Fitter | null,
): Promise<number> {
  let bytes = 0;
  const overflow = rest.findIndex((item) => (bytes += batch.eventBytes?.(item) ?? 0) > EVENT_BYTES);
  const count = Math.min(most, overflow < 0 ? rest.length : Math.max(overflow, 1));
  if (fitter === null) return count;
  const fits = await fitter.howMany(count, (size) => batch.build(rest.slice(0, size)));
  if (fits === 0) throw doesNotFit(batch.noun, 0, fitter);
  return fits;
}

function combined(parts: Receipt[], { id, blockId }: Receipt): Receipt & SplitReceipt {
  return {
    id,
    blockId,
    events: parts.flatMap((part) => part.events),
    otherEvents: parts.flatMap((part) => part.otherEvents),
    computation: parts.reduce((sum, part) => sum + part.computation, 0),
    fee: feeOf(parts),
    parts,
  };
}

function feeOf(parts: Receipt[]): Receipt["fee"] {
  return fromUnits(parts.reduce((sum, part) => sum + toUnits(part.fee), 0n));
}

function stoppedAt<Item>(done: number, batch: Batch<Item>, parts: Receipt[], cause: FindKitError): FindKitError {
  const { code, transactionId } = cause;
  const inDoubt = transactionId !== null && ["TIMEOUT", "ABORTED", "UNEXPECTED_RESPONSE"].includes(code);
  const rest = inDoubt ? "are not, apart from any in the transaction that follows" : "are not";
  const outcome = `The first ${done} of ${batch.items.length} ${batch.noun} are done, and the rest ${rest}.`;
  return new FindKitError(code, `${outcome} ${reasonOf(cause)}`, {
    cause,
    transactionId: transactionId ?? undefined,
    partial: {
      done: batch.items.slice(0, done),
      remaining: batch.items.slice(done),
      transactionIds: parts.map(({ id }) => id),
      fee: feeOf(parts),
    },
  });
}
