import { randomUUID } from "node:crypto";
import { rename, rm, writeFile } from "node:fs/promises";
import { FindKitError, messageOf } from "../../values/error";

/** Writes a file so that an interruption leaves the old text or the new, and never a part. */
export async function replaceFile(path: string, text: string, mode?: number): Promise<void> {
  const draft = `${path}.${randomUUID()}.tmp`;
  try {
    await writeFile(draft, text, { mode, flush: true });
    await rename(draft, path);
  } catch (cause) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw new FindKitError("INVALID_ARGUMENT", `Cannot write "${path}" (${messageOf(cause)}).`, { cause });
  }
}
