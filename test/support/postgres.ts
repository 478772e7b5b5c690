import { findPostgres, type Postgres, startPostgres } from "../../tools/postgres";

/** PostgreSQL is left out where it is not installed, unless `FINDKIT_TEST_ALL` is set, as it is in CI. */
export const DATABASES: string[] =
  findPostgres() || process.env.FINDKIT_TEST_ALL ? ["PGlite", "PostgreSQL"] : ["PGlite"];

/** One private server for a test file, started on first use. The function gives the URL of a new, empty database. */
export function withPostgres(): (() => Promise<string>) & Pick<Postgres, "restart"> {
  let server: Promise<Postgres> | undefined;
  afterAll(async () => (await server)?.stop());
  const started = (): Promise<Postgres> => (server ??= startPostgres());
  const restart: Postgres["restart"] = async (meanwhile) => (await started()).restart(meanwhile);
  return Object.assign(async () => (await started()).createDatabase(), { restart });
}
