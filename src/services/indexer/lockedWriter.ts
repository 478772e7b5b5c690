import { FindKitError, messageOf } from "../../values/error";
import type { Database, Writer } from "./database/database";

export interface LockedWriter extends Writer {
  /** Takes the lock again if it was lost. Another indexer may have written meanwhile, so read the checkpoint next. */
  recover(): Promise<void>;
}

/** The database's one writer, across restarts of the database. Each failure is a `FindKitError`. */
export async function lockWriter(database: Database): Promise<LockedWriter> {
  let writer: Writer | null = await database.lockWriter();

  const transaction: Writer["transaction"] = async (work) => {
    if (writer === null) throw new FindKitError("DATABASE_UNAVAILABLE", "The indexer has lost its lock.");
    return writer.transaction(work).catch(rethrow);
  };

  async function release(): Promise<void> {
    const held = writer;
    writer = null;
    await held?.release();
  }

  async function recover(): Promise<void> {
    try {
      // A writer works on the connection that holds its lock, so one that answers still has it.
      await transaction((sql) => sql.query("select 1"));
    } catch {
      await release();
      writer = await database.lockWriter().catch(rethrow);
    }
  }

  return { transaction, release, recover };
}

/** Whether this process has closed the database, which no wait undoes. */
export function isClosed(error: FindKitError): boolean {
  return error.code === "DATABASE_UNAVAILABLE" && /(database|PGlite) is closed|after calling end/.test(error.message);
}

function rethrow(cause: unknown): never {
  if (cause instanceof FindKitError) throw cause;
  throw new FindKitError("DATABASE_UNAVAILABLE", `Writing the index failed (${messageOf(cause)}).`, { cause });
}
