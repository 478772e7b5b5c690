import type { Client } from "../../client/client";
import { sleep } from "../../client/node/abort";
import { latestBlock } from "../../client/node/blocks";
import { isNotFound, request } from "../../client/node/http";
import { FindKitError, messageOf } from "../../values/error";

/** A state of one devnet. It can be restored any number of times, until an earlier one is. */
export interface Snapshot {
  readonly id: string;
  readonly height: number;
}

export function takeSnapshot(client: Client): Promise<Snapshot> {
  return latestBlock(client, "sealed");
}

const ATTEMPTS = 10;
const PAUSE_MS = 200;

// The emulator's named snapshots are branches that go on changing, so this rolls back by height instead.
export async function restoreSnapshot(
  client: Client,
  adminUrl: string,
  snapshot: Snapshot,
  attempt = 1,
): Promise<void> {
  if (typeof snapshot?.id !== "string" || !Number.isSafeInteger(snapshot.height)) {
    throw new FindKitError("INVALID_ARGUMENT", "restore takes what snapshot() resolves to. Is an await missing?");
  }
  if ((await latestBlock(client, "sealed")).id === snapshot.id) return;
  const [block] = await request<{ header: { id: string } }[]>(client, `/v1/blocks?height=${snapshot.height}`).catch(
    (error: unknown) => (isNotFound(error) ? [] : Promise.reject(error)),
  );
  if (block?.header.id !== snapshot.id) {
    const message = "This snapshot is from another devnet, or was lost when an earlier one was restored.";
    throw new FindKitError("INVALID_ARGUMENT", message);
  }
  try {
    const body = new URLSearchParams({ height: String(snapshot.height) });
    const response = await fetch(`${adminUrl}/emulator/rollback`, { method: "POST", body });
    const said = await response.text();
    if (!response.ok) throw new Error(`${response.status} ${said}`);
  } catch (cause) {
    // The emulator takes no lock for a rollback, which can fail while it still serves someone's request.
    if (attempt < ATTEMPTS) {
      await sleep(PAUSE_MS);
      return restoreSnapshot(client, adminUrl, snapshot, attempt + 1);
    }
    throw new FindKitError("EMULATOR_FAILED", `Could not restore the snapshot (${messageOf(cause)}).`, { cause });
  }
}
