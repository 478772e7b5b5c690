import type { EventType } from "../../client/events/decoding";
import type { BlockEvent } from "../../client/events/range";
import { halving } from "../../client/reading/batch";
import { messageOf } from "../../values/error";
import { Changes } from "./changes";
import type { Sql } from "./database/database";
import type { Context, Handlers, Handling } from "./handlers/handler";
import { identityHandlers } from "./handlers/identity";
import { launchpadHandlers } from "./handlers/launchpad";
import { marketHandlers } from "./handlers/market";
import { nameHandlers } from "./handlers/names";
import { ruleHandlers } from "./handlers/rules";
import { thoughtHandlers } from "./handlers/thoughts";
import { HandlerFailure, setAside } from "./setAside";
import { Refusal, undoingRefused, writeChanges } from "./writeChanges";

const HANDLERS: Handlers = {
  ...nameHandlers,
  ...identityHandlers,
  ...marketHandlers,
  ...ruleHandlers,
  ...thoughtHandlers,
  ...launchpadHandlers,
};

export const OWN_HANDLING: Handling = { handlers: HANDLERS };
export const INDEXED_TYPES = Object.keys(HANDLERS) as EventType[];

/**
 * Writes events, which are in order, and all that follows from them. One whose data is refused is set aside, so that it
 * cannot hold up the rest. `sql` is a transaction's.
 */
export async function ingest(sql: Sql, events: BlockEvent[], handling = OWN_HANDLING): Promise<void> {
  await halving<BlockEvent, unknown>(
    events,
    (part) => writeOrUndo(sql, part, handling).then(() => []),
    (error) => error instanceof Refusal,
    // `halving` does not hand on the error, and the second try is rare.
    (event) =>
      writeOrUndo(sql, [event], handling).catch((error: unknown) =>
        error instanceof Refusal ? setAside(sql, event, seqOf(event), error.cause) : Promise.reject(error),
      ),
  );
}

async function writeOrUndo(sql: Sql, events: BlockEvent[], { handlers, derive }: Handling): Promise<void> {
  const [first] = events;
  if (first === undefined) return;
  await undoingRefused(sql, async () => {
    const changes = changesOf(events, handlers);
    await writeChanges(sql, changes, seqOf(first));
    await derive?.(sql, changes, seqOf(first));
  });
}

function changesOf(events: BlockEvent[], handlers: Handlers): Changes {
  const changes = new Changes();
  for (const event of events) {
    const context = { changes, seq: seqOf(event), at: event.blockTime, source: event.source };
    changes.add("events", {
      seq: context.seq,
      type: event.type,
      transaction_id: event.transactionId,
      at: context.at,
      data: event.data,
    });
    try {
      (handlers[event.type] as (data: unknown, context: Context) => void)(event.data, context);
    } catch (cause) {
      throw new HandlerFailure(messageOf(cause), { cause });
    }
  }
  return changes;
}

/** A block holds fewer than 2^16 transactions, and a transaction fewer than 2^15 events. A translated one can make two. */
function seqOf({ blockHeight, transactionIndex, eventIndex, source }: BlockEvent): bigint {
  const place = source === undefined ? eventIndex : eventIndex * 2 + source.part;
  return (BigInt(blockHeight) << 32n) + BigInt(transactionIndex * 2 ** 16 + place);
}
