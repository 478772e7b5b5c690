import type { EventType } from "../../client/events/decoding";
import type { BlockEvent } from "../../client/events/range";
import { Changes } from "./changes";
import type { Sql } from "./database/database";
import { writeDerived } from "./derived/derived";
import type { Context, Handlers } from "./handlers/handler";
import { identityHandlers } from "./handlers/identity";
import { marketHandlers } from "./handlers/market";
import { nameHandlers } from "./handlers/names";
import { thoughtHandlers } from "./handlers/thoughts";

const HANDLERS: Handlers = { ...nameHandlers, ...identityHandlers, ...marketHandlers, ...thoughtHandlers };

export const INDEXED_TYPES = Object.keys(HANDLERS) as EventType[];

/** Writes events, which are in order, and all that follows from them. */
export async function ingest(sql: Sql, events: BlockEvent[]): Promise<void> {
  const [first] = events;
  if (first === undefined) return;
  const changes = new Changes();
  for (const event of events) {
    const context = { changes, seq: seqOf(event), at: event.blockTime };
    changes.add("events", {
      seq: context.seq,
      type: event.type,
      transaction_id: event.transactionId,
      at: context.at,
      data: event.data,
    });
    (HANDLERS[event.type] as (data: unknown, context: Context) => void)(event.data, context);
  }
  await changes.write(sql);
  await writeDerived(sql, changes, seqOf(first));
}

/** A block holds fewer than 2^16 transactions, and a transaction fewer than 2^16 events. */
function seqOf({ blockHeight, transactionIndex, eventIndex }: BlockEvent): bigint {
  return (BigInt(blockHeight) << 32n) + BigInt(transactionIndex * 2 ** 16 + eventIndex);
}
