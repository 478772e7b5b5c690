import { type Address, parseAddress } from "../../../values/address";
import { type Amount, parseAmount } from "../../../values/amount";
import { isRecord } from "../../../values/json";
import { fromTimestamp } from "../../../values/time";
import type { Plain } from "../../cadence/decode";
import type { EventData } from "../../generated/events";
import type { SourceEvent, EventType } from "../decoding";

/** One event of the public .find. */
export interface Theirs {
  /** Without its address, such as "FindMarketSale.Sale". */
  type: string;
  fields: Fields;
  /** All that was read of its transaction, itself included, in order. */
  beside: Theirs[];
  /** Of its block, in whole seconds as a contract sees it. Null if it is not known. */
  time: Date | null;
}

type Made<Type extends EventType> = { data: EventData[Type] } & Partial<Pick<SourceEvent, "lacks" | "renewal">>;

/** One of our events. It is only made for a reader that wants it, so that no other hears of its failure. */
export interface Part {
  type: EventType;
  make(): Made<EventType>;
}

export type Translator = (event: Theirs) => Part[];

export function part<Type extends EventType>(type: Type, make: () => Made<NoInfer<Type>>): Part {
  return { type, make };
}

/** Reads an event's fields, and throws for one that is missing or of another type, as in an old event. */
export class Fields {
  constructor(private readonly data: Record<string, Plain>) {}

  has(name: string): boolean {
    return (this.data[name] ?? null) !== null;
  }

  is(name: string, value: Plain): boolean {
    return this.data[name] === value;
  }

  text(name: string): string {
    return asText(this.data[name], name);
  }

  address(name: string): Address {
    return parseAddress(this.text(name));
  }

  amount(name: string): Amount {
    return parseAmount(this.text(name));
  }

  id(name: string): bigint {
    return BigInt(this.text(name));
  }

  time(name: string): Date {
    return fromTimestamp(this.text(name));
  }

  /** Null for nil too. */
  optional<Kind extends "text" | "address" | "id" | "time">(kind: Kind, name: string): ReturnType<Fields[Kind]> | null {
    return this.has(name) ? (this[kind](name) as ReturnType<Fields[Kind]>) : null;
  }

  /** Empty if it is missing. */
  list(name: string): Plain[] {
    const value = this.data[name];
    return Array.isArray(value) ? value : [];
  }

  texts(name: string): string[] {
    return this.list(name).map((item) => asText(item, name));
  }

  struct(name: string): Fields {
    const value = this.data[name];
    if (!isRecord(value)) throw new TypeError(`${name} is not a struct`);
    return new Fields(value as Record<string, Plain>);
  }
}

function asText(value: Plain | undefined, name: string): string {
  if (typeof value !== "string") throw new TypeError(`${name} is not a plain value`);
  return value;
}
