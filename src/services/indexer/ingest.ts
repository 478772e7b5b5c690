import type { EventType } from "../../client/events/decoding";
import type { BlockEvent } from "../../client/events/range";
import { halving } from "../../client/reading/batch";
import { messageOf } from "../../values/error";
import { Changes } from "./changes";
import type { Sql } from "./database/database";
import { writeDerived } from "./derived/derived";
import { keepPastProfiles } from "./derived/pastProfiles";
import type { Context, Handlers } from "./handlers/handler";
import { identityHandlers } from "./handlers/identity";
import { launchpadHandlers } from "./handlers/launchpad";
import { marketHandlers } from "./handlers/market";
import { nameHandlers } from "./handlers/names";
import { ruleHandlers } from "./handlers/rules";
import { thoughtHandlers } from "./handlers/thoughts";
import { HandlerFailure, isOfTheData, setAside } from "./setAside";

const HANDLERS: Handlers = {
  ...nameHandlers,
  ...identityHandlers,
  ...marketHandlers,
  ...ruleHandlers,
  ...thoughtHandlers,
  ...launchpadHandlers,
};

export const INDEXED_TYPES = Object.keys(HANDLERS) as EventType[];

/**
 * Writes events, which are in order, and all that follows from them. One whose data is refused is set aside, so that it
 * cannot hold up the rest. `sql` is a transaction's.
 */
export async function ingest(sql: Sql, events: BlockEvent[]): Promise<void> {
  await halving<BlockEvent, unknown>(
    events,
    (part) => writeOrUndo(sql, part).then(() => []),
    (error) => error instanceof Refusal,
    // `halving` does not hand on the error, and the second try is rare.
    (event) =>
      writeOrUndo(sql, [event]).catch((error: unknown) =>
        error instanceof Refusal ? setAside(sql, event, seqOf(event), error.cause) : Promise.reject(error),
      ),
  );
}

class Refusal extends Error {}

async function writeOrUndo(sql: Sql, events: BlockEvent[]): Promise<void> {
  const [first] = events;
  if (first === undefined) return;
  await sql.exec("savepoint events");
  try {
    const changes = changesOf(events);
    await keepPastProfiles(sql, changes, seqOf(first));
    await changes.write(sql);
    await writeDerived(sql, changes, seqOf(first));
  } catch (cause) {
    if (!isOfTheData(cause)) throw cause;
    await sql.exec("rollback to savepoint events; release savepoint events");
    throw new Refusal(messageOf(cause), { cause });
  }
  await sql.exec("release savepoint events");
}

function changesOf(events: BlockEvent[]): Changes {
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
    try {
      (HANDLERS[event.type] as (data: unknown, context: Context) => void)(event.data, context);
    } catch (cause) {
      throw new HandlerFailure(messageOf(cause), { cause });
    }
  }
  return changes;
}

/** A block holds fewer than 2^16 transactions, and a transaction fewer than 2^16 events. */
function seqOf({ blockHeight, transactionIndex, eventIndex }: BlockEvent): bigint {
  return (BigInt(blockHeight) << 32n) + BigInt(transactionIndex * 2 ** 16 + eventIndex);
}
