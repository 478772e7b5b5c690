import { FindKitError } from "../../../values/error";
import type { Sql } from "../database/database";

/** Deletes the points in time that have run out, and the past profiles that no other can ask for. */
export async function dropThePast(sql: Sql): Promise<void> {
  await dropExpiredPoints(sql);
  // The hour is for a write that had begun, but not committed, when a point was taken.
  await sql.query(
    `delete from past_profiles
     where replaced_at < (select least(now(), min(taken_at)) - interval '1 hour' from points_in_time)`,
  );
}

export async function dropExpiredPoints(sql: Sql): Promise<void> {
  await sql.query(
    `delete from points_in_time
     where id in (select id from points_in_time where expires_at <= now() for update skip locked)`,
  );
}

/** One error for the events that have been set aside since the last call. Null if there are none. */
export async function takeSetAsideReport(sql: Sql): Promise<FindKitError | null> {
  const events = await sql.query<{ type: string; transaction_id: string; reason: string }>(
    "update set_aside set reported = true where not reported returning type, transaction_id, reason",
  );
  const [first] = events;
  if (first === undefined) return null;
  const others = events.length > 1 ? `, and ${events.length - 1} more` : "";
  return new FindKitError(
    "UNEXPECTED_RESPONSE",
    `The index went on without ${first.type} of transaction ${first.transaction_id} (${first.reason})${others}. ` +
      "The table set_aside has each such event.",
  );
}
