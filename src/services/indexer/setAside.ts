import type { BlockEvent } from "../../client/events/range";
import { messageOf } from "../../values/error";
import { jsonOf } from "../../values/json";
import { codeOf } from "../disk/systemError";
import type { Sql } from "./database/database";
import { asStored } from "./stored";

/** An event that the index could not take, and went on without. */
export interface SetAsideEvent {
  height: number;
  transactionId: string;
  type: string;
  /** Its fields, as JSON. */
  data: string;
  reason: string;
}

/** A handler does no I/O, so it would fail on the same event again. */
export class HandlerFailure extends Error {}

/**
 * SQLSTATEs that the data decides: a row met twice, a bad value, a broken constraint, and a value past a limit.
 * A lost connection, a full disk, a deadline and a deadlock are all of other classes, or have no SQLSTATE.
 */
const REFUSAL = /^(21|22|23|54)[0-9A-Z]{3}$/;

/** Whether writing the same events again would fail in the same way. */
export function isOfTheData(error: unknown): boolean {
  return error instanceof HandlerFailure || REFUSAL.test(String(codeOf(error)));
}

export async function setAside(sql: Sql, event: BlockEvent, seq: bigint, error: unknown): Promise<void> {
  await sql.query(
    `insert into set_aside (seq, transaction_id, type, data, reason) values ($1, $2, $3, $4, $5) on conflict do nothing`,
    [String(seq), event.transactionId, event.type, jsonOf(event.data), asStored(messageOf(error).slice(0, 500))],
  );
}

/** The latest 1,000, newest first. */
export function readSetAside(sql: Sql): Promise<SetAsideEvent[]> {
  return sql.query<SetAsideEvent>(
    `select (seq >> 32)::int as height, transaction_id as "transactionId", type, data, reason
     from set_aside order by seq desc limit 1000`,
  );
}
