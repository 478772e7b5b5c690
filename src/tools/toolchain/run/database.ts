import { cp, mkdir, open, symlink } from "node:fs/promises";
import { basename, join } from "node:path";

const FOLDER = "db";
export const DATABASE_FILE = "emulator.sqlite";

// The emulator commits each register on its own, and a running chain is a copy that need not survive a crash.
// Its SQLite driver takes settings after the path, but the emulator wants a file of that whole name: hence a link.
const WITHOUT_SYNCING = `${DATABASE_FILE}?_pragma=synchronous(OFF)&_pragma=journal_mode(MEMORY)`;

/** Lays out the chain in the emulator's working folder, and returns the value of `--dbpath`. */
export async function prepareDatabase(
  directory: string,
  { copyFrom, flags = [] }: { copyFrom?: string; flags?: string[] },
): Promise<string> {
  const folder = join(directory, FOLDER);
  await (copyFrom === undefined ? mkdir(folder) : cp(copyFrom, folder, { recursive: true, dereference: true }));
  // The emulator's named snapshots need a folder.
  if (flags.some((flag) => flag.startsWith("--snapshot"))) return FOLDER;
  await (await open(join(folder, DATABASE_FILE), "a")).close();
  // Some file systems, those of Windows among them, have no such name or no links.
  return symlink(DATABASE_FILE, join(folder, WITHOUT_SYNCING)).then(
    () => join(FOLDER, WITHOUT_SYNCING),
    () => FOLDER,
  );
}

export function copyDatabase(directory: string, to: string): Promise<void> {
  return cp(join(directory, FOLDER), to, { recursive: true, filter: (path) => basename(path) !== WITHOUT_SYNCING });
}
