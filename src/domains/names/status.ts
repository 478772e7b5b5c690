import type { Client, ReadOptions } from "../../client/client";
import { batched, inChunks } from "../../client/reading/batch";
import { list, type Position } from "../../client/reading/pages";
import { query } from "../../client/reading/query";
import { lazily } from "../../client/seam/lazily";
import { served } from "../../client/seam/served";
import { nameFor, userFor } from "../../client/signing/users";
import * as cadence from "../../generated/names";
import { FindKitError } from "../../values/error";
import { isSubname, type User } from "../../values/name";

const NAMES_A_SCRIPT = 100;

const statusesOf = served(
  (client, names: string[], options?: ReadOptions) => query(client, cadence.getStatuses, { names }, options),
  lazily(() => import("./publicFind/reads").then(({ statusesOf }) => statusesOf)),
);

const leasesOf = served(
  (client, user: string, position: Position, options: ReadOptions) =>
    query(client, cadence.getLeases, { user, ...position }, options),
  lazily(() => import("./publicFind/reads").then(({ leasesOf }) => leasesOf)),
);

function ask(client: Client, names: string[], options?: ReadOptions): Promise<cadence.StatusAnswer[]> {
  return inChunks(names, NAMES_A_SCRIPT, (chunk) => statusesOf(client, chunk, options));
}

const askInBatch = batched(ask);

export async function statusMany(
  client: Client,
  names: readonly string[],
  options?: ReadOptions,
): Promise<cadence.NameStatus[]> {
  return (
    await ask(
      client,
      names.map((name) => leaseName(client, name)),
      options,
    )
  ).map(statusIn);
}

/** Whether a name is free, taken or locked. Calls made in the same tick share one script. */
export async function status(client: Client, name: string, options?: ReadOptions): Promise<cadence.NameStatus> {
  return statusIn(await askInBatch(client, leaseName(client, name), options));
}

/** A user's taken and locked names. */
export const leases = list<{ user: User }, cadence.FindReportsLease>((client, options, position) =>
  leasesOf(client, userFor(client, options.user), position, options),
);

function leaseName(client: Client, input: string): string {
  const name = nameFor(client, input);
  if (isSubname(name))
    throw new FindKitError("NAME_INVALID", `"${name}" is a subname, which has no lease. Ask for its parent.`);
  return name;
}

function statusIn({ status, refusal }: cadence.StatusAnswer): cadence.NameStatus {
  if (status === null) throw new FindKitError("NAME_INVALID", `${refusal}.`);
  return status;
}
