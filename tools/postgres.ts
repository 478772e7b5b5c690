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
  /** Shuts the server down, runs `meanwhile`, and starts it again with its data. */
  restart(meanwhile?: () => Promise<unknown>): Promise<void>;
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
  const program = join(programs, "postgres");
  const urlOf = (name: string): string => `postgres://findkit@/${name}?host=${encodeURIComponent(folder)}`;

  async function run(statement: string): Promise<void> {
    const client = new Client(urlOf("postgres"));
    await client.connect();
    await client.query(statement).finally(() => client.end());
  }

  /** Resolves, once it answers, to the way to stop it. */
  async function launch(): Promise<(signal: NodeJS.Signals) => Promise<unknown>> {
    const server = spawn(program, ["-D", "data", "-k", folder, "-c", "listen_addresses="], how);
    const exited = once(server, "exit");
    const answers = (): Promise<boolean> =>
      run("select 1").then(
        () => true,
        () => false,
      );
    while (!(await answers())) {
      if (server.exitCode !== null) throw new Error("PostgreSQL did not start.");
      await sleep(50);
    }
    return (signal) => (server.kill(signal), exited);
  }

  let end = await launch();
  let count = 0;
  return {
    async createDatabase() {
      const name = `index_${++count}`;
      await run(`create database ${name}`);
      return urlOf(name);
    },
    async restart(meanwhile) {
      await end("SIGINT");
      try {
        await meanwhile?.();
      } finally {
        end = await launch();
      }
    },
    async stop() {
      await end("SIGQUIT");
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
