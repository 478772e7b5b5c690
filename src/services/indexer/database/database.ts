/** Values always go in `params`. `bigint` and `numeric` columns come back as strings. */
export interface Sql {
  query<Row = Record<string, unknown>>(text: string, params?: unknown[]): Promise<Row[]>;
  /** Several statements, with no parameters. */
  exec(text: string): Promise<void>;
}

export interface Transactional {
  transaction<Result>(work: (sql: Sql) => Promise<Result>): Promise<Result>;
}

export interface Writer extends Transactional {
  release(): Promise<void>;
}

export interface Database extends Sql, Transactional {
  /** Rejects with `DATABASE_LOCKED` while another writer has it. */
  lockWriter(): Promise<Writer>;
  close(): Promise<void>;
}
