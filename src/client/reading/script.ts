import { bytesToHex, randomBytes } from "@noble/hashes/utils";
import * as sdk from "@onflow/sdk";
import { FindKitError } from "../../values/error";
import type { CadenceValue } from "../cadence/encode";
import type { Built } from "../cadence/source";
import type { Client, ReadOptions } from "../client";
import { afterOwnWrites, latestBlock } from "../node/blocks";
import { connect, encodedArguments } from "../node/flow";
import { isNotFound, notFlow } from "../node/http";
import { behind } from "../node/lag";
import { seenBy } from "../node/seen";
import { withOurCode } from "../reports/withOurCode";
import { restoreCode } from "./restoreCode";

type Code = Pick<Built, "cadence" | "args">;

/** Runs a script on the latest sealed block, and never on one from before a write of this client. */
export function runScript(client: Client, code: Code, options?: ReadOptions): Promise<CadenceValue> {
  return runSafeScript(client, code, options).catch(async (error: unknown) => {
    throw error instanceof FindKitError ? await withOurCode(client, error) : error;
  });
}

/** The same for one that no contract refuses, which spares a small bundle the words of the public .find's aborts. */
export function runSafeScript(client: Client, code: Code, { signal }: ReadOptions = {}): Promise<CadenceValue> {
  let sealsLate = false;
  return afterOwnWrites(client, signal, async (written) => {
    if (written === null) return execute(client, code, null, signal);
    // A node can often run a script on a block that it has not yet seen sealed.
    if (sealsLate) {
      sealsLate = false;
      return execute(client, code, written.height, signal);
    }
    const guard = notBefore(written.height, code);
    try {
      return await execute(client, guard.code, null, signal);
    } catch (error) {
      if (!(error instanceof FindKitError) || error.code !== "EXECUTION_FAILED") throw error;
      sealsLate = guard.isStale(error);
      if (sealsLate) throw behind(client, `has not sealed block ${written.height}, which holds a write`, error);
      // Imports are checked before anything runs, so the failure may be from a block that has the old contracts.
      if (!seenBy(client).changedCode) throw error;
      return execute(client, code, (await latestBlock(client, "sealed", { signal })).height, signal);
    }
  });
}

/** Runs a script on the latest sealed block, in one request. It rejects with `NODE_BEHIND` if that is below `height`. */
export async function runScriptFrom(
  client: Client,
  code: Code,
  height: number,
  { signal }: ReadOptions = {},
): Promise<CadenceValue> {
  const guard = notBefore(height, code);
  try {
    return await execute(client, guard.code, null, signal);
  } catch (error) {
    if (!guard.isStale(error)) throw error;
    throw behind(client, `has not sealed block ${height}`, error);
  }
}

/**
 * The script checks its own block, which takes no further request. Cadence sets a constant before it calls `main`, and
 * at the end it moves no line of a report.
 */
function notBefore(height: number, { cadence, args }: Code): { code: Code; isStale(error: unknown): boolean } {
  // The script may call other people's code, which could abort with any words that it can know.
  const stale = `stale block ${bytesToHex(randomBytes(8))}`;
  const check = `access(all) let findkitBlockCheck = assert(getCurrentBlock().height >= ${height}, message: "${stale}")`;
  return {
    code: { cadence: `${cadence}\n${check}`, args },
    isStale: (error) => error instanceof FindKitError && error.message === `EXECUTION_FAILED: ${stale}`,
  };
}

async function execute(
  client: Client,
  { cadence, args }: Code,
  height: number | null,
  signal: AbortSignal | undefined,
): Promise<CadenceValue> {
  const block = height === null ? sdk.atLatestBlock(true) : sdk.atBlockHeight(height);
  try {
    const response = await connect(client, { signal }).send([sdk.script(cadence), encodedArguments(args), block]);
    return response.encodedData as CadenceValue;
  } catch (error) {
    if (height !== null && isNotFound(error)) throw behind(client, `lacks block ${height}`, error);
    // Any other error is FCL failing to read the reply.
    if (!(error instanceof FindKitError)) throw notFlow(client, error);
    throw await restoreCode(client, error, { cadence, signal });
  }
}
