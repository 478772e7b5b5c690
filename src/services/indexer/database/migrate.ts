import { FindKitError } from "../../../values/error";
import type { Database, Sql } from "./database";
import { END_IF_IDLE } from "./postgres";
import { MIGRATIONS } from "./schema";
import { TIMEOUTS } from "./session";

const MIGRATION_LOCK = 6_614_002;

/** Applies the migrations that are missing, all or none. Processes that start together take turns. */
export function migrate(database: Database, migrations: readonly string[] = MIGRATIONS): Promise<void> {
  return database.transaction((sql) => applyMissing(sql, migrations), { timeout: TIMEOUTS.migration });
}

async function applyMissing(sql: Sql, migrations: readonly string[]): Promise<void> {
  await sql.exec(END_IF_IDLE);
  await sql.query("select pg_advisory_xact_lock($1)", [MIGRATION_LOCK]);
  await sql.exec("create table if not exists findkit_migrations (version integer primary key)");
  const applied = (await sql.query("select version from findkit_migrations")).length;
  if (applied > migrations.length) {
    throw new FindKitError(
      "DATABASE_MISMATCH",
      `The database is at version ${applied}, from a later findkit than this one.`,
    );
  }
  for (const [index, statements] of migrations.entries()) {
    if (index < applied) continue;
    await sql.exec(statements);
    await sql.query("insert into findkit_migrations values ($1)", [index + 1]);
  }
}
