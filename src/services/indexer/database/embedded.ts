import { existsSync } from "node:fs";
import { mkdir, rename, rm } from "node:fs/promises";
import { join } from "node:path";
import type { PGlite, Transaction } from "@electric-sql/pglite";
import { FindKitError, messageOf } from "../../../values/error";
import { tryLock } from "../../disk/lock";
import type { Database, Sql } from "./database";

/** PGlite: PostgreSQL inside this process. One process at a time can open a folder. */
export async function openEmbedded(directory: string | undefined): Promise<Database> {
  const lock = directory === undefined ? undefined : await lockFolder(directory);
  let pglite: PGlite;
  try {
    pglite = await (directory === undefined ? start(undefined) : startIn(directory));
  } catch (cause) {
    lock?.release();
    throw new FindKitError("DATABASE_UNAVAILABLE", `Could not open the embedded database (${messageOf(cause)}).`, {
      cause,
    });
  }
  const transaction: Database["transaction"] = (work) => pglite.transaction((inner) => work(sqlOf(inner)));
  let hasWriter = false;
  return {
    ...sqlOf(pglite),
    transaction,
    async lockWriter() {
      if (hasWriter) throw new FindKitError("DATABASE_LOCKED", "Another indexer is writing to this database.");
      hasWriter = true;
      return { transaction, release: async () => void (hasWriter = false) };
    },
    async close() {
      if (!pglite.closed) await pglite.close();
      lock?.release();
    },
  };
}

async function lockFolder(directory: string): Promise<{ release(): void }> {
  await mkdir(directory, { recursive: true });
  const lock = await tryLock(join(directory, "lock"));
  if (lock === null) {
    throw new FindKitError(
      "DATABASE_LOCKED",
      `Another process has ${directory} open. Several need PostgreSQL, by DATABASE_URL.`,
    );
  }
  return lock;
}

/** A new database is made beside its place and moved in, so that a kill leaves no half of one. */
async function startIn(directory: string): Promise<PGlite> {
  const data = join(directory, "data");
  if (!existsSync(data)) {
    const staging = join(directory, "new");
    await rm(staging, { recursive: true, force: true });
    await (await start(staging)).close();
    await rename(staging, data);
  }
  return start(data);
}

async function start(dataDir: string | undefined): Promise<PGlite> {
  const [{ PGlite, types }, { pg_trgm }] = await Promise.all([
    import("@electric-sql/pglite"),
    import("@electric-sql/pglite/contrib/pg_trgm"),
  ]);
  // As the `pg` driver gives them.
  return PGlite.create({ dataDir, extensions: { pg_trgm }, parsers: { [types.INT8]: (text) => text } });
}

function sqlOf(connection: PGlite | Transaction): Sql {
  return {
    query: async <Row>(text: string, params?: unknown[]) => (await connection.query<Row>(text, params)).rows,
    exec: async (text) => void (await connection.exec(text)),
  };
}
