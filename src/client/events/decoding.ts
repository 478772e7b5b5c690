import { textOfBase64 } from "../../values/base64";
import { isOutOfRange, type Plain, plain } from "../cadence/decode";
import type { CadenceValue } from "../cadence/encode";
import type { Client } from "../client";
import { type EventData, eventDecoders } from "../generated/events";
import { served } from "../seam/served";

/** Such as "FIND.Register". */
export type EventType = keyof EventData;

interface Origin {
  transactionId: string;
  /** The event's place in its transaction. */
  eventIndex: number;
}

/** The event of the public .find that one of ours was made from. */
export interface SourceEvent {
  /** As Flow writes it. */
  type: string;
  /** Its numbers are strings. */
  data: Record<string, Plain>;
  /** From 0. One of theirs can make two of ours, which share an `eventIndex`. */
  part: number;
  /** The fields of ours that it does not tell, or not in full. They hold placeholders. */
  lacks: string[];
  /** Only for "FIND.Register". */
  renewal?: boolean;
}

/** An event of findkit's contracts. Checking `type` narrows `data`. */
export type FindKitEvent<Type extends EventType = EventType> = {
  [Each in Type]: Origin & { type: Each; data: EventData[Each]; source?: SourceEvent };
}[Type];

/** An event of any other contract, under its full type. */
export interface OtherEvent extends Origin {
  type: string;
  data: Record<string, Plain>;
}

export interface RestEvent {
  type: string;
  transaction_id: string;
  transaction_index: string;
  event_index: string;
  payload: string;
}

export function isEventType(type: string): type is EventType {
  return Object.hasOwn(eventDecoders, type);
}

/** The type as Flow writes it, or null if the client lacks the contract. */
export function fullEventType(client: Client, type: string): string | null {
  const contract = type.slice(0, type.indexOf("."));
  return Object.hasOwn(client.contracts, contract) ? `A.${client.contracts[contract]?.slice(2)}.${type}` : null;
}

/** How the payload of a type, as Flow writes it, becomes one of our events. The public .find's are translated later. */
const decoderOf = served(
  (client, fullType: string) => {
    const type = fullType.replace(/^A\.\w+\./, "");
    if (!isEventType(type) || fullEventType(client, type) !== fullType) return null;
    return (payload: CadenceValue) => ({ type, data: eventDecoders[type](payload) });
  },
  () => null,
);

/** Null for another contract's event, even one that bears the same name, and for one with a value out of range. */
export function decodeOwnEvent(client: Client, event: RestEvent): FindKitEvent | null {
  const decode = decoderOf(client, event.type);
  try {
    return decode && ({ ...originOf(event), ...decode(payloadOf(event)) } as FindKitEvent);
  } catch (error) {
    if (isOutOfRange(error)) return null;
    throw error;
  }
}

export function decodeOtherEvent(event: RestEvent): OtherEvent {
  return { ...originOf(event), type: event.type, data: plain(payloadOf(event)) as OtherEvent["data"] };
}

function originOf(event: RestEvent): Origin {
  return { transactionId: event.transaction_id, eventIndex: Number(event.event_index) };
}

function payloadOf(event: RestEvent): CadenceValue {
  return JSON.parse(textOfBase64(event.payload)) as CadenceValue;
}
