import * as sdk from "@onflow/sdk";
import { FindKitError } from "../values/error";
import type { Client, ReadOptions } from "./client";
import type { CadenceValue } from "./encode";
import { connect, encodedArguments } from "./flow";
import { notFlow } from "./http";
import { build, type Script } from "./source";

/** Runs a script against the latest sealed block, so it sees every write that has resolved. */
export async function query<Args, Result>(
  client: Client,
  script: Script<Args, Result>,
  args: Args,
  { signal }: ReadOptions = {},
): Promise<Result> {
  const built = build(client, script, args);
  const response = await connect(client, { signal })
    .send([sdk.script(built.cadence), encodedArguments(built.args), sdk.atLatestBlock(true)])
    .catch((error: unknown) => {
      // Any other error is FCL failing to read the reply.
      throw error instanceof FindKitError ? error : notFlow(client, error);
    });
  return script.decode(response.encodedData as CadenceValue);
}
