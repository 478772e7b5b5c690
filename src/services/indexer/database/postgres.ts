import type { Pool, PoolClient } from "pg";
import { FindKitError, messageOf } from "../../../values/error";
import type { Database, Sql } from "./database";

/** Any number will do that nothing else in the database locks. */
const WRITER_LOCK = 6_614_001;

export async function openPostgres(url: string): Promise<Database> {
  const { Pool } = await import("pg");
  const pool = new Pool({ connectionString: url, connectionTimeoutMillis: 10_000 });
  // A connection that drops is reported by the query that next uses it.
  pool.on("error", () => undefined).on("connect", (connection) => connection.on("error", () => undefined));

  async function borrowing<Result>(work: (connection: PoolClient) => Promise<Result>): Promise<Result> {
    const connection = await connect(pool);
    try {
      return await work(connection);
    } finally {
      connection.release();
    }
  }

  return {
    query: (text, params) => borrowing((connection) => sqlOf(connection).query(text, params)),
    exec: (text) => borrowing((connection) => sqlOf(connection).exec(text)),
    transaction: (work) => borrowing((connection) => inTransaction(connection, work)),
    // The writer writes on the connection that holds the lock, so it cannot lose one and keep the other.
    async lockWriter() {
      const connection = await connect(pool);
      const [row] = await sqlOf(connection)
        .query<{ locked: boolean }>("select pg_try_advisory_lock($1) as locked", [WRITER_LOCK])
        .catch(() => []);
      if (!row?.locked) {
        connection.release(true);
        throw new FindKitError("DATABASE_LOCKED", "Another indexer is writing to this database.");
      }
      const release = async (): Promise<void> => {
        await connection.query("select pg_advisory_unlock_all()").catch(() => undefined);
        connection.release(true);
      };
      return { transaction: (work) => inTransaction(connection, work), release };
    },
    close: async () => (pool.ending ? undefined : pool.end()),
  };
}

async function connect(pool: Pool): Promise<PoolClient> {
  try {
    return await pool.connect();
  } catch (cause) {
    throw new FindKitError("DATABASE_UNAVAILABLE", `Could not connect to PostgreSQL (${messageOf(cause)}).`, { cause });
  }
}

async function inTransaction<Result>(connection: PoolClient, work: (sql: Sql) => Promise<Result>): Promise<Result> {
  await connection.query("begin");
  try {
    const result = await work(sqlOf(connection));
    await connection.query("commit");
    return result;
  } catch (error) {
    await connection.query("rollback").catch(() => undefined);
    throw error;
  }
}

function sqlOf(connection: PoolClient): Sql {
  return {
    query: async <Row>(text: string, params?: unknown[]) => (await connection.query(text, params)).rows as Row[],
    exec: async (text) => void (await connection.query(text)),
  };
}
