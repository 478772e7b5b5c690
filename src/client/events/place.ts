import type { EventType, FindKitEvent, OtherEvent } from "./decoding";

interface Place {
  blockId: string;
  blockHeight: number;
  blockTime: Date;
  transactionIndex: number;
}

/** An event, and where on the chain it is. */
export type BlockEvent<Type extends EventType = EventType> = FindKitEvent<Type> & Place;

/**
 * An event with a value that its type here cannot hold, such as an `Int` past 2^53, or one of the public .find that
 * lacks what ours needs. Its numbers are strings.
 */
export type UndecodedEvent = OtherEvent & Place;

export interface Decoded {
  items: BlockEvent[];
  undecoded: UndecodedEvent[];
}
