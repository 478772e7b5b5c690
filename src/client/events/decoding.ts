import { textOfBase64 } from "../../values/base64";
import { isOutOfRange, type Plain, plain } from "../cadence/decode";
import type { CadenceValue } from "../cadence/encode";
import type { Client } from "../client";
import { type EventData, eventDecoders } from "../generated/events";
import { served } from "../seam/served";
import * as publicFind from "./publicFind";

/** Such as "FIND.Register". */
export type EventType = keyof EventData;

interface Origin {
  transactionId: string;
  /** The event's place in its transaction. */
  eventIndex: number;
}

/** An event of findkit's contracts. Checking `type` narrows `data`. */
export type FindKitEvent<Type extends EventType = EventType> = {
  [Each in Type]: Origin & { type: Each; data: EventData[Each] };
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
export function fullEventType(client: Client, type: EventType): string | null {
  const address = client.contracts[type.slice(0, type.indexOf("."))];
  return address === undefined ? null : `A.${address.slice(2)}.${type}`;
}

/** How the payload of a type, as Flow writes it, becomes one of our events. */
const decoderOf = served((client, fullType: string) => {
  const type = fullType.replace(/^A\.\w+\./, "");
  if (!isEventType(type) || fullEventType(client, type) !== fullType) return null;
  return (payload: CadenceValue) => ({ type, data: eventDecoders[type](payload) });
}, publicFind.decoderOf);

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
