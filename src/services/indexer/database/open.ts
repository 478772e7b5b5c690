import { FindKitError } from "../../../values/error";
import type { Database } from "./database";
import { openEmbedded } from "./embedded";
import { migrate } from "./migrate";
import { openPostgres } from "./postgres";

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
