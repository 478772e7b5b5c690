import { checkCount, type Client, type ReadOptions } from "../../client/client";
import { isTransient } from "../../client/node/http";
import { FindKitError } from "../../values/error";
import { assertSameChain, type Checkpoint, createCheckpoint, readCheckpoint, readStatus } from "./checkpoint";
import type { Writer } from "./database/database";
import { deployHeight } from "./deployHeight";

/** The database's checkpoint, or for a new one a first, at `from` or else at the deployment. */
export async function resume(client: Client, writer: Writer, from: number | undefined): Promise<Checkpoint> {
  const found = await writer.transaction((sql) => readCheckpoint(sql, client));
  if (found !== null) {
    // If the node is down now, each round checks this too.
    await unlessDown(assertSameChain(client, found, {}));
    return found;
  }
  const first = from === undefined ? await defaultStart(client) : { height: checkCount("from", from), deployed: null };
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

/** Null if the node is down. */
export function unlessDown<Result>(work: Promise<Result>): Promise<Result | null> {
  return work.catch((error: unknown) => (isTransient(error) ? null : Promise.reject(error)));
}

async function defaultStart(client: Client): Promise<{ height: number; deployed: number | null }> {
  // An emulator's chain is short enough to read whole.
  const isEmulator = client.network === "emulator";
  const deployed = await (isEmulator ? unlessDown(deployHeight(client)) : deployHeight(client));
  if (deployed === null && !isEmulator) {
    throw new FindKitError(
      "INVALID_ARGUMENT",
      "This deployment did not record its height, so a new index needs `from`: a block from before it was deployed.",
    );
  }
  return { height: deployed ?? 0, deployed };
}
