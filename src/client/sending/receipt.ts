import { typeIn } from "../../values/address";
import { type Amount, parseAmount, toUnits } from "../../values/amount";
import { FindKitError } from "../../values/error";
import type { Client, ReadOptions } from "../client";
import {
  decodeOtherEvent,
  decodeOwnEvent,
  type EventType,
  type FindKitEvent,
  type OtherEvent,
  type RestEvent,
} from "../events/decoding";
import type { EventData } from "../generated/events";
import { lazily } from "../seam/lazily";
import { served } from "../seam/served";

/** A transaction that was sealed without error. */
export interface Receipt {
  id: string;
  blockId: string;
  events: FindKitEvent[];
  otherEvents: OtherEvent[];
  /** In compute units. */
  computation: number;
  /** In FLOW. */
  fee: Amount;
}

const translated = served<(client: Client, receipt: Receipt, options: ReadOptions) => Promise<FindKitEvent[]>>(
  async (_, { events }) => events,
  lazily(() => import("../events/publicFind/reading").then(({ inReceipt }) => inReceipt)),
);

export async function toReceipt(
  client: Client,
  id: string,
  result: { block_id: string; events?: RestEvent[] },
  options: ReadOptions,
): Promise<Receipt> {
  const events: FindKitEvent[] = [];
  const otherEvents: OtherEvent[] = [];
  for (const raw of result.events ?? []) {
    const event = decodeOwnEvent(client, raw);
    if (event === null) otherEvents.push(decodeOtherEvent(raw));
    else events.push(event);
  }
  const receipt = { id, blockId: result.block_id, events, otherEvents, ...costOf(client, result.events) };
  return { ...receipt, events: await translated(client, receipt, options) };
}

// The result's own `computation_used` is always 0 on the emulator.
export function costOf(client: Client, events: RestEvent[] | undefined): Pick<Receipt, "computation" | "fee"> {
  const feesType = typeIn(client.contracts, "FlowFees", "FeesDeducted");
  const fees = events?.findLast(({ type }) => type === feesType);
  const { executionEffort = "0", amount = "0" } = fees ? decodeOtherEvent(fees).data : {};
  return { computation: Number(toUnits(executionEffort as Amount)), fee: parseAmount(amount as Amount) };
}

/** The data of each event of one type. */
export function eventsOf<Type extends EventType>(receipt: Receipt, type: Type): EventData[Type][] {
  return receipt.events.filter((event) => event.type === type).map((event) => event.data as EventData[Type]);
}

/** The data of an event that the transaction always emits. */
export function eventOf<Type extends EventType>(receipt: Receipt, type: Type): EventData[Type] {
  const [data] = eventsOf(receipt, type);
  if (data === undefined) {
    const message = `The transaction was sealed, but emitted no ${type}. Check \`contracts\`.`;
    throw new FindKitError("UNEXPECTED_RESPONSE", message, { transactionId: receipt.id });
  }
  return data;
}
