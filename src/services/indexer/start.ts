import type { Client, ReadOptions } from "../../client/client";
import { canWaitOut } from "../../client/events/patience";
import { served } from "../../client/seam/served";
import { FindKitError } from "../../values/error";
import { type Checkpoint, createCheckpoint, readCheckpoint, readStatus } from "./checkpoint";
import type { Writer } from "./database/database";
import { deployHeight } from "./deployHeight";
import { endGaps } from "./upkeep/backfill";

/** The database's checkpoint, or for a new one a first, at `from` or else at the deployment. */
export async function resume(
  client: Client,
  writer: Writer,
  from: number | undefined,
  options: ReadOptions,
): Promise<Checkpoint> {
  const found = await writer.transaction(async (sql) => {
    const checkpoint = await readCheckpoint(sql, client);
    if (checkpoint !== null) await endGaps(sql, checkpoint.nextHeight);
    return checkpoint;
  });
  if (found !== null) return found;
  const first = from === undefined ? await defaultStart(client, options) : { height: from, deployed: null };
  return writer.transaction(async (sql) => {
    const checkpoint = await createCheckpoint(sql, client, first.height);
    await sql.query("update checkpoint set deploy_height = $1", [first.deployed]);
    return checkpoint;
  });
}

/** Stores the deploy height, if it would tell whether the index is whole. */
export async function learnDeployHeight(client: Client, writer: Writer, options: ReadOptions): Promise<void> {
  const status = await writer.transaction(readStatus);
  if (!status?.partial || status.firstHeight === null || status.deployHeight !== null) return;
  const height = await deployHeight(client, options);
  await writer.transaction((sql) => sql.query("update checkpoint set deploy_height = $1", [height]));
}

const whyStartIsNeeded = served<(client: Client) => string>(
  () => "This deployment did not record its height, so a new index needs `from`: a block from before it was deployed.",
  () =>
    "A new index of the public .find needs `from` (--from): the block at which its history of sales and notifications " +
    "starts. A recent one will do, since older names, profiles, thoughts and listings are read from the chain. " +
    "`kit.events.head()` gives the latest. For blocks that the node no longer has, add --historic-node BEFORE=URL.",
);

async function defaultStart(
  client: Client,
  options: ReadOptions,
): Promise<{ height: number; deployed: number | null }> {
  // An emulator's chain is short enough to read whole.
  const isEmulator = client.network === "emulator";
  const deployed = await deployHeight(client, options).catch((error: unknown) =>
    isEmulator && canWaitOut(error) ? null : Promise.reject(error),
  );
  if (deployed === null && !isEmulator) {
    throw new FindKitError("INVALID_ARGUMENT", whyStartIsNeeded(client));
  }
  return { height: deployed ?? 0, deployed };
}
