import { build, type Script } from "../cadence/source";
import type { Client, ReadOptions } from "../client";
import { runSafeScript, runScript } from "./script";

/** Runs a script against the latest sealed block, so it sees every write that has resolved. */
export async function query<Args, Result>(
  client: Client,
  script: Script<Args, Result>,
  args: Args,
  options?: ReadOptions,
): Promise<Result> {
  return script.decode(await runScript(client, build(client, script, args), options));
}

/** The same through `runSafeScript`. */
export const safeQuery: typeof query = async (client, script, args, options) =>
  script.decode(await runSafeScript(client, build(client, script, args), options));
