import { FindKitError } from "../../../values/error";
import type { Sql } from "./database";

/** Milliseconds. */
export const TIMEOUTS = { query: 30_000, writer: 600_000, migration: 6 * 3_600_000 };

/** One connection, lent to one caller at a time. */
export interface Session {
  /** Without `params`, `text` may hold several statements. Rejects with `TIMEOUT` after `timeout` milliseconds. */
  run(text: string, params: unknown[] | undefined, timeout: number): Promise<unknown[]>;
}

/** The session's queries, which have `timeout` milliseconds between them. */
export function sqlOf(session: Session, timeout: number): Sql {
  let left = timeout;
  let previous: Promise<unknown> = Promise.resolve();

  async function timed(text: string, params: unknown[] | undefined): Promise<unknown[]> {
    if (left <= 0) throw timedOut();
    const start = performance.now();
    try {
      return await session.run(text, params, Math.ceil(left));
    } finally {
      left -= performance.now() - start;
    }
  }

  // One by one, so that queries that are asked together are not each charged for the others.
  function run(text: string, params?: unknown[]): Promise<unknown[]> {
    const result = previous.then(() => timed(text, params));
    previous = result.catch(() => undefined);
    return result;
  }

  return {
    query: <Row>(text: string, params: unknown[] = []) => run(text, params) as Promise<Row[]>,
    exec: async (text) => void (await run(text)),
  };
}

export async function inTransaction<Result>(
  session: Session,
  timeout: number,
  work: (sql: Sql) => Promise<Result>,
): Promise<Result> {
  let isOver = false;
  // A query that `work` leaves behind would run in the next caller's transaction.
  const guarded: Session = {
    run: (...query) =>
      isOver ? Promise.reject(unavailable("The query's transaction is over.")) : session.run(...query),
  };
  const control = (statement: string): Promise<unknown> => session.run(statement, undefined, timeout);
  await control("begin");
  try {
    const result = await work(sqlOf(guarded, timeout)).finally(() => (isOver = true));
    await control("commit");
    return result;
  } catch (error) {
    await control("rollback").catch(() => undefined);
    throw error;
  }
}

export function timedOut(cause?: unknown): FindKitError {
  return new FindKitError("TIMEOUT", "The query ran past its deadline, and was stopped. Ask for less.", { cause });
}

export function unavailable(message: string, cause?: unknown): FindKitError {
  return new FindKitError("DATABASE_UNAVAILABLE", message, { cause });
}

export function writerTaken(): FindKitError {
  return new FindKitError("DATABASE_LOCKED", "Another indexer is writing to this database.");
}
