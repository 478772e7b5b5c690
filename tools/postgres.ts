import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Client } from "pg";

export interface Postgres {
  /** Makes an empty database, and returns its URL. */
  createDatabase(): Promise<string>;
  stop(): Promise<void>;
}

const DEBIAN_FOLDER = "/usr/lib/postgresql";

/** The folder of PostgreSQL's programs: `PG_BIN`, or Debian's. */
export function findPostgres(): string | null {
  const versions = existsSync(DEBIAN_FOLDER) ? readdirSync(DEBIAN_FOLDER).sort().reverse() : [];
  const folders = [process.env.PG_BIN ?? "", ...versions.map((version) => join(DEBIAN_FOLDER, version, "bin"))];
  return folders.find((folder) => folder !== "" && existsSync(join(folder, "initdb"))) ?? null;
}

/** A throwaway server for tests and benchmarks. It has no TCP port, only a socket in its own private folder. */
export async function startPostgres(): Promise<Postgres> {
  const programs = findPostgres();
  if (programs === null)
    throw new Error("PostgreSQL is not installed. Install it, or set PG_BIN to its programs' folder.");
  const folder = mkdtempSync(join(tmpdir(), "findkit-pg-"));
  // It refuses to run as root.
  const idOf = (flag: string): number => Number(execFileSync("id", [flag, "postgres"]));
  const user = process.getuid?.() === 0 ? { uid: idOf("-u"), gid: idOf("-g") } : undefined;
  if (user) chownSync(folder, user.uid, user.gid);
  const how = { ...user, cwd: folder, stdio: "ignore" } as const;
  execFileSync(
    join(programs, "initdb"),
    ["-D", "data", "-U", "findkit", "-A", "trust", "-E", "UTF8", "--locale=C.UTF-8", "--no-sync"],
    how,
  );
  const server = spawn(join(programs, "postgres"), ["-D", "data", "-k", folder, "-c", "listen_addresses="], how);
  const exited = once(server, "exit");
  const urlOf = (name: string): string => `postgres://findkit@/${name}?host=${encodeURIComponent(folder)}`;

  async function run(statement: string): Promise<void> {
    const client = new Client(urlOf("postgres"));
    await client.connect();
    await client.query(statement).finally(() => client.end());
  }

  while (
    !(await run("select 1").then(
      () => true,
      () => false,
    ))
  ) {
    if (server.exitCode !== null) throw new Error("PostgreSQL did not start.");
    await sleep(50);
  }
  let count = 0;
  return {
    async createDatabase() {
      const name = `index_${++count}`;
      await run(`create database ${name}`);
      return urlOf(name);
    },
    async stop() {
      server.kill("SIGQUIT");
      await exited;
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
