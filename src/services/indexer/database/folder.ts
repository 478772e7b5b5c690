import { existsSync, lstatSync, readdirSync, rmSync } from "node:fs";
import { mkdir, mkdtemp, rename, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { FindKitError } from "../../../values/error";
import { type Lock, tryLock } from "../../disk/lock";
import { Engine } from "./engine";

const TEMPORARY = "findkit-temporary-index-";
const LEFT_AFTER_MS = 3_600_000;

/** Where an embedded database lies, which is this process's alone until it is released. */
export interface Folder extends Lock {
  data: string;
}

/** A new database is made beside its place and moved in, so that a kill leaves no half of one. */
export async function claimFolder(given: string): Promise<Folder> {
  const directory = resolve(given);
  await mkdir(directory, { recursive: true });
  const folder = lockFolder(directory);
  if (existsSync(folder.data)) return folder;
  try {
    const staging = join(directory, "new");
    await rm(staging, { recursive: true, force: true });
    await (await Engine.start(staging)).close();
    await rename(staging, folder.data);
    return folder;
  } catch (error) {
    folder.release();
    throw error;
  }
}

/** On disk, since what a thread holds in memory would go with the thread when a query is stopped. */
export async function temporaryFolder(): Promise<Folder> {
  removeLeftovers();
  const directory = await mkdtemp(join(tmpdir(), TEMPORARY));
  const folder = lockFolder(directory);
  function release(): void {
    process.off("exit", release);
    folder.release();
    rmSync(directory, { recursive: true, force: true, maxRetries: 3 });
  }
  process.once("exit", release);
  return { ...folder, release };
}

function lockFolder(directory: string): Folder {
  const lock = tryLock(join(directory, "lock"));
  if (lock === null) {
    throw new FindKitError(
      "DATABASE_LOCKED",
      `Another process has ${directory} open. Several need PostgreSQL, by DATABASE_URL.`,
    );
  }
  return { ...lock, data: join(directory, "data") };
}

/** The temporary folders of processes that were killed. */
function removeLeftovers(): void {
  for (const name of readdirSync(tmpdir()).filter((each) => each.startsWith(TEMPORARY))) {
    const directory = join(tmpdir(), name);
    try {
      const stats = lstatSync(directory);
      const isOurs = stats.isDirectory() && stats.uid === (process.getuid?.() ?? stats.uid);
      if (!isOurs || Date.now() - stats.mtimeMs < LEFT_AFTER_MS) continue;
      lockFolder(directory).release();
      rmSync(directory, { recursive: true, force: true });
    } catch {
      // It is in use, or another process has just removed it.
    }
  }
}
