/**
 * Values always go in `params`. `bigint` and `numeric` columns come back as strings.
 * A query rejects with `TIMEOUT` past its deadline, and with `DATABASE_UNAVAILABLE` if the database has gone.
 */
export interface Sql {
  query<Row = Record<string, unknown>>(text: string, params?: unknown[]): Promise<Row[]>;
  /** Several statements, with no parameters. */
  exec(text: string): Promise<void>;
}

export interface TransactionOptions {
  /** Milliseconds for all its queries together. */
  timeout?: number;
  /** For a search: other work goes first, and it is refused with `DATABASE_UNAVAILABLE` if too many wait. */
  yields?: boolean;
}

export interface Transactional {
  transaction<Result>(work: (sql: Sql) => Promise<Result>, options?: TransactionOptions): Promise<Result>;
}

/** If its connection is lost, so is its lock: each transaction then rejects. Release it, and lock again. */
export interface Writer extends Transactional {
  /** Never rejects. */
  release(): Promise<void>;
}

export interface Database extends Sql, Transactional {
  /** Rejects with `DATABASE_LOCKED` while another writer has it. */
  lockWriter(): Promise<Writer>;
  close(): Promise<void>;
}
