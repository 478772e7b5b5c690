import { FindKitError } from "../values/error";
import { openEmbedded } from "./embedded";
import { migrate } from "./migrate";
import { openPostgres } from "./postgres";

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

export interface DatabaseOptions {
  /** A PostgreSQL URL. */
  url?: string;
  /** Without a URL: the folder of an embedded database. With neither, it is kept in memory. */
  directory?: string;
}

/** Opens a database, and brings its tables up to this release. */
export async function openDatabase({ url, directory }: DatabaseOptions = {}): Promise<Database> {
  if (url !== undefined && !/^postgres(ql)?:\/\//.test(url)) {
    // The URL is not shown, since it can hold a password.
    throw new FindKitError("INVALID_ARGUMENT", "The database URL must start with postgres:// or postgresql://.");
  }
  const database = url === undefined ? await openEmbedded(directory) : await openPostgres(url);
  try {
    await migrate(database);
    return database;
  } catch (error) {
    await database.close();
    throw error;
  }
}
