import { FindKitError, messageOf } from "../../../values/error";
import type { Database, TransactionOptions } from "./database";
import { Engine } from "./engine";
import { claimFolder, type Folder, temporaryFolder } from "./folder";
import { inTransaction, type Session, sqlOf, TIMEOUTS, unavailable, writerTaken } from "./session";
import { Turns } from "./turns";

/** PGlite makes no checkpoints by itself, and a restart replays all that was written since the last. */
const CHECKPOINT_EVERY_MS = 10_000;
/** Nor does it vacuum. These are the tables whose rows all come and go, at a pace that anyone can set. */
const VACUUMED = ["points_in_time", "point_parts", "past_profiles"];
const VACUUM_EVERY_MS = 10_000;

/** PGlite: PostgreSQL inside this process, with one connection. One process at a time can open a folder. */
export async function openEmbedded(directory: string | undefined, queryTimeout: number): Promise<Database> {
  let folder: Folder | undefined;
  try {
    folder = await (directory === undefined ? temporaryFolder() : claimFolder(directory));
    return databaseIn(folder, await Engine.start(folder.data), queryTimeout);
  } catch (cause) {
    folder?.release();
    if (cause instanceof FindKitError) throw cause;
    throw unavailable(`Could not open the embedded database (${messageOf(cause)}).`, cause);
  }
}

function databaseIn(folder: Folder, first: Engine, queryTimeout: number): Database {
  const turns = new Turns(1);
  let engine = first;
  let checkpointAt = performance.now();
  let vacuumAt = performance.now();
  let hasWriter = false;
  let isClosed = false;

  /** The lock can be lost to a process on another machine, or be deleted. */
  function assertOurs(): void {
    if (folder.isHeld()) return;
    void engine.end();
    throw new FindKitError("DATABASE_LOCKED", "This process has lost the lock on the embedded database's folder.");
  }

  /** The engine is replaced only between turns, so the rest of a stopped transaction never runs outside it. */
  const session: Session = { run: async (...query) => (assertOurs(), engine.run(...query)) };

  async function prepare({ yields }: TransactionOptions): Promise<void> {
    if (isClosed) throw unavailable("The embedded database is closed.");
    if (!engine.isRunning) {
      await engine.end();
      assertOurs();
      engine = await Engine.start(folder.data);
    } else if (!yields && performance.now() - checkpointAt > CHECKPOINT_EVERY_MS) {
      checkpointAt = performance.now();
      await session.run("checkpoint", undefined, TIMEOUTS.writer);
    }
    if (performance.now() - vacuumAt > VACUUM_EVERY_MS) await vacuum();
  }

  async function vacuum(): Promise<void> {
    vacuumAt = performance.now();
    const sql = sqlOf(session, TIMEOUTS.writer);
    // There are none before the migrations.
    const tables = await sql.query<{ name: string }>(
      "select name from unnest($1::text[]) as name where to_regclass(name) is not null",
      [VACUUMED],
    );
    if (tables.length > 0) await sql.exec(`vacuum ${tables.map(({ name }) => name).join()}`);
  }

  function inTurn<Result>(work: () => Promise<Result>, options: TransactionOptions = {}): Promise<Result> {
    return turns.take(() => prepare(options).then(work), options);
  }

  const transaction: Database["transaction"] = (work, options = {}) =>
    inTurn(() => inTransaction(session, options.timeout ?? queryTimeout, work), options);

  return {
    query: (text, params) => inTurn(() => sqlOf(session, queryTimeout).query(text, params)),
    exec: (text) => inTurn(() => sqlOf(session, queryTimeout).exec(text)),
    transaction,
    async lockWriter() {
      if (hasWriter) throw writerTaken();
      hasWriter = true;
      let isReleased = false;
      return {
        async transaction(work, { timeout = TIMEOUTS.writer } = {}) {
          if (isReleased) throw unavailable("The writer has been released.");
          return transaction(work, { timeout });
        },
        async release() {
          if (!isReleased) hasWriter = false;
          isReleased = true;
        },
      };
    },
    close: () =>
      turns.take(async () => {
        isClosed = true;
        await (folder.isHeld() ? engine.close() : engine.end());
        folder.release();
      }),
  };
}
