import { batched, inChunks } from "../client/batch";
import type { Client, ReadOptions } from "../client/client";
import { list, pageOf } from "../client/pages";
import { query } from "../client/query";
import * as cadence from "../generated/names";
import * as portable from "../generated/portable";
import { normalizeName, normalizeUser, type User } from "../values/name";

const NAMES_A_SCRIPT = 100;

export async function statusMany(
  client: Client,
  names: readonly string[],
  options?: ReadOptions,
): Promise<cadence.NameStatus[]> {
  const script = client.deployment === "public" ? portable.getStatuses : cadence.getStatuses;
  return inChunks(names.map(normalizeName), NAMES_A_SCRIPT, (chunk) =>
    query(client, script, { names: chunk }, options),
  );
}

const statusInBatch = batched(statusMany);

/** Whether a name is free, taken or locked. Calls made in the same tick share one script. */
export async function status(client: Client, name: string, options?: ReadOptions): Promise<cadence.NameStatus> {
  return statusInBatch(client, normalizeName(name), options);
}

/** A user's taken and locked names. */
export const leases = list<{ user: User }, cadence.Lease>(async (client, options, position) => {
  const user = normalizeUser(options.user);
  if (client.deployment === "public")
    return pageOf(await query(client, portable.getLeases, { user }, options), position);
  return query(client, cadence.getLeases, { user, ...position }, options);
});
