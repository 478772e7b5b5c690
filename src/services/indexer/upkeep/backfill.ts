import type { Client } from "../../../client/client";
import type { EventType } from "../../../client/events/decoding";
import { type BlockEvent, type EventWindow, readWindows } from "../../../client/events/range";
import { FindKitError, hasCode, reasonOf } from "../../../values/error";
import type { Sql } from "../database/database";
import { ingest } from "../ingest";
import type { Chore } from "./chore";

interface Gap {
  type: EventType;
  from: number;
  to: number;
}

const RETRY_MS = 600_000;
const EMULATOR_WINDOWS = 20;

/** For the writer, before it indexes anything: the gaps that a migration left open end where it starts. */
export async function endGaps(sql: Sql, nextHeight: number): Promise<void> {
  await sql.query("update backfills set last_height = $1 where last_height is null", [nextHeight - 1]);
  await dropFilledGaps(sql);
}

async function dropFilledGaps(sql: Sql): Promise<void> {
  await sql.query("delete from backfills where next_height > last_height");
}

/** Reads the events that an index lacks since it was begun before they were indexed. A migration lists them. */
export function backfillChore(client: Client): Chore {
  // An emulator has no rate limit to spare.
  const isEmulator = client.network === "emulator";
  let dueAt = -Infinity;
  /** Kept between errands, since a new one costs a request. */
  let reader: { place: string; windows: AsyncGenerator<EventWindow, void> } | null = null;

  async function read({ type, from, to }: Gap, signal: AbortSignal): Promise<{ events: BlockEvent[]; next: number }> {
    const windows =
      reader?.place === `${type} ${from}` ? reader.windows : readWindows(client, [type], { from, to, signal });
    reader = null;
    let events: BlockEvent[] = [];
    let next = from;
    for (let left = isEmulator ? EMULATOR_WINDOWS : 1; left > 0 && next <= to; left--) {
      const window = await windows.next();
      if (window.done) return { events, next };
      [events, next] = [events.concat(window.value.items), window.value.cursor];
    }
    reader = { place: `${type} ${next}`, windows };
    return { events, next };
  }

  return {
    isDue: ({ time }) => time >= dueAt,
    async plan(sql, { time }) {
      const [gap] = await sql.query<Gap>(
        `select type, next_height::int as "from", last_height::int as "to" from backfills order by place limit 1`,
      );
      if (gap === undefined) {
        dueAt = Infinity;
        return null;
      }
      return {
        requests: isEmulator ? 0 : reader?.place === `${gap.type} ${gap.from}` ? 1 : 2,
        async ask(signal) {
          const { events, next } = await read(gap, signal).catch((cause: unknown) => {
            if (!hasCode(cause, "HISTORY_UNAVAILABLE")) throw cause;
            // The rest of the index is whole, and must go on.
            dueAt = time + RETRY_MS;
            const message = `Earlier packs and mints stay out of the index for now. ${reasonOf(cause)}`;
            throw new FindKitError("NODE_UNAVAILABLE", message, { cause });
          });
          return async (sql) => {
            await ingest(sql, events);
            await sql.query("update backfills set next_height = $2 where type = $1", [gap.type, next]);
            await dropFilledGaps(sql);
          };
        },
      };
    },
  };
}
