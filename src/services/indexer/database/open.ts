import { checkCount } from "../../../client/client";
import { FindKitError } from "../../../values/error";
import type { Database } from "./database";
import { openEmbedded } from "./embedded";
import { migrate } from "./migrate";
import { openPostgres } from "./postgres";
import { TIMEOUTS } from "./session";

export interface DatabaseOptions {
  /** A PostgreSQL URL. */
  url?: string;
  /** Without a URL: the folder of an embedded database. With neither, it is a temporary one, which `close` removes. */
  directory?: string;
  /** Milliseconds for a query, or for those of one transaction. Default 30,000. Searches and the indexer have their own. */
  queryTimeout?: number;
}

/** Opens a database, and brings its tables up to this release. */
export async function openDatabase(options: DatabaseOptions = {}): Promise<Database> {
  const { url, directory } = options;
  const queryTimeout = checkCount("queryTimeout", options.queryTimeout ?? TIMEOUTS.query);
  if (queryTimeout < 1 || queryTimeout > TIMEOUTS.migration)
    throw new FindKitError("INVALID_ARGUMENT", `queryTimeout is ${queryTimeout}. Give 1 to ${TIMEOUTS.migration} ms.`);
  if (url !== undefined && !/^postgres(ql)?:\/\//.test(url)) {
    // The URL is not shown, since it can hold a password.
    throw new FindKitError("INVALID_ARGUMENT", "The database URL must start with postgres:// or postgresql://.");
  }
  const database =
    url === undefined ? await openEmbedded(directory, queryTimeout) : await openPostgres(url, queryTimeout);
  try {
    await migrate(database);
    return database;
  } catch (error) {
    await database.close();
    throw error;
  }
}
