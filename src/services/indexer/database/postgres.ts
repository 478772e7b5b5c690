import type { Pool, PoolClient, QueryResult } from "pg";
import { messageOf } from "../../../values/error";
import { codeOf } from "../../disk/systemError";
import type { Database, Writer } from "./database";
import { inTransaction, type Session, sqlOf, timedOut, TIMEOUTS, unavailable, writerTaken } from "./session";
import { Turns } from "./turns";

/** Any number will do that nothing else in the database locks. */
const WRITER_LOCK = 6_614_001;
const CONNECTIONS = 10;
/** The rest stay free for the writer, the sponsor and /ready. */
const SEARCH_CONNECTIONS = 7;
const CONNECT_MS = 10_000;
/** How long past a deadline a server may stay silent before it counts as gone. */
const SILENCE_MS = 2000;
/** A deadline that is this near to the connection's own is not worth a round trip. */
const SLACK = 0.1;
const QUERY_CANCELED = "57014";
/** A failed connection, a server that is going down or coming up, or one that has ended an idle transaction. */
const SERVER_GONE = /^(08|57P|25P03)/;
/** Without these, a writer whose machine has vanished would keep the lock for hours. */
const PROBE_WRITER = "set tcp_keepalives_idle = 30; set tcp_keepalives_interval = 10; set tcp_keepalives_count = 3";
/**
 * For a transaction that takes a lock, which a process that froze or vanished would otherwise keep for hours. It must
 * then wait for nothing but its own queries. PGlite is left out: no other process shares it, and this would end its only session.
 */
export const END_IF_IDLE =
  "select set_config('idle_in_transaction_session_timeout', '10s', true) where version() !~ 'emcc|wasm'";

export async function openPostgres(url: string, queryTimeout: number): Promise<Database> {
  const { Pool } = await import("pg");
  const pool = new Pool({
    connectionString: url,
    max: CONNECTIONS,
    connectionTimeoutMillis: CONNECT_MS,
    keepAlive: true,
    keepAliveInitialDelayMillis: 30_000,
  });
  // The pool drops an idle connection that fails.
  pool.on("error", () => undefined);
  // A server that is going down can end a connection in the packet that opens it, before its borrower listens.
  pool.on("connect", (client) => client.on("error", (error) => failures.set(client, error)));
  const searches = new Turns(SEARCH_CONNECTIONS);
  const lent = new Set<Connection>();

  async function borrow(): Promise<Connection> {
    const connection = new Connection(await connect(pool), () => lent.delete(connection));
    lent.add(connection);
    return connection;
  }

  async function borrowing<Result>(work: (session: Session) => Promise<Result>): Promise<Result> {
    const connection = await borrow();
    return work(connection).finally(() => connection.release());
  }

  return {
    query: (text, params) => borrowing((session) => sqlOf(session, queryTimeout).query(text, params)),
    exec: (text) => borrowing((session) => sqlOf(session, queryTimeout).exec(text)),
    transaction(work, { timeout = queryTimeout, yields } = {}) {
      const run = () => borrowing((session) => inTransaction(session, timeout, work));
      return yields ? searches.take(run, { yields }) : run();
    },
    lockWriter: async () => writerOn(await borrow()),
    async close() {
      if (pool.ending) return;
      const ended = pool.end();
      for (const connection of lent) connection.discard();
      await ended;
    },
  };
}

/** The writer writes on the connection that holds the lock, so it cannot lose one and keep the other. */
async function writerOn(connection: Connection): Promise<Writer> {
  try {
    const sql = sqlOf(connection, CONNECT_MS);
    await sql.exec(PROBE_WRITER);
    const [row] = await sql.query<{ locked: boolean }>("select pg_try_advisory_lock($1) as locked", [WRITER_LOCK]);
    if (!row?.locked) throw writerTaken();
  } catch (error) {
    connection.discard();
    throw error;
  }
  return {
    transaction: (work, { timeout = TIMEOUTS.writer } = {}) => inTransaction(connection, timeout, work),
    async release() {
      // Closing frees the lock too, but not by the time that the next writer asks.
      await connection.run("select pg_advisory_unlock_all()", undefined, SILENCE_MS).catch(() => undefined);
      connection.discard();
    },
  };
}

async function connect(pool: Pool): Promise<PoolClient> {
  try {
    return await pool.connect();
  } catch (cause) {
    throw unavailable(`Could not connect to PostgreSQL (${messageOf(cause)}).`, cause);
  }
}

/** The `statement_timeout` that each of the pool's clients was last given. */
const timeouts = new WeakMap<PoolClient, number>();
/** Why each client that has failed did. */
const failures = new WeakMap<PoolClient, unknown>();

/** One loan of a pool's client. */
class Connection implements Session {
  private isReturned = false;
  private lostTo: unknown;
  private readonly onError = (error: unknown): void => this.discard(error);

  constructor(
    private readonly client: PoolClient,
    private readonly onReturn: () => void,
  ) {
    client.on("error", this.onError);
  }

  async run(text: string, params: unknown[] | undefined, timeout: number): Promise<unknown[]> {
    if (failures.has(this.client)) this.discard(failures.get(this.client));
    if (this.isReturned) throw this.lost();
    let isSilent = false;
    const watch = setTimeout(() => ((isSilent = true), this.discard()), timeout + SILENCE_MS);
    try {
      await this.limitTo(timeout);
      const result: QueryResult | QueryResult[] = await this.client.query(text, params);
      return ([result].flat().at(-1)?.rows ?? []) as unknown[];
    } catch (error) {
      if (isSilent || codeOf(error) === QUERY_CANCELED) throw timedOut(error);
      if (SERVER_GONE.test(String(codeOf(error)))) this.discard(error);
      throw this.isReturned ? this.lost() : error;
    } finally {
      clearTimeout(watch);
      // A rollback undoes a `set` too.
      if (/^rollback/i.test(text)) timeouts.delete(this.client);
    }
  }

  release(): void {
    if (this.isReturned) return;
    this.client.off("error", this.onError);
    this.giveBack(false);
  }

  /** Closes it. It keeps its listener, since an error that nobody hears would end the process. */
  discard(cause?: unknown): void {
    if (this.isReturned) return;
    this.lostTo = cause;
    this.giveBack(true);
  }

  private giveBack(closes: boolean): void {
    this.isReturned = true;
    this.client.release(closes);
    this.onReturn();
  }

  /** By a statement, since a pooler refuses it as a setting of the connection. */
  private async limitTo(timeout: number): Promise<void> {
    const current = timeouts.get(this.client) ?? 0;
    if (current >= timeout && current - timeout <= Math.min(current * SLACK, SILENCE_MS / 2)) return;
    // A transaction that has failed refuses this, and must still get its rollback.
    await this.client.query(`set statement_timeout = ${timeout}`).then(
      () => timeouts.set(this.client, timeout),
      () => undefined,
    );
  }

  private lost(): Error {
    const reason = this.lostTo === undefined ? "" : ` (${messageOf(this.lostTo)})`;
    return unavailable(`The connection to PostgreSQL has ended${reason}.`, this.lostTo);
  }
}
