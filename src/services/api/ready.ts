import { Hono } from "hono";
import { z } from "zod";
import { FindKitError } from "../../values/error";
import { type IndexStatus, readStatus, whyPartial } from "../indexer/checkpoint";
import type { Database } from "../indexer/database/database";
import { MIGRATIONS } from "../indexer/database/schema";
import { LIMITS } from "./protocol/limits";

export const readiness = z.object({
  ok: z.literal(true),
  height: z.int().optional().describe("The last height that is indexed"),
  head: z.int().optional().describe("The sealed head, when the indexer last looked"),
  partial: z
    .literal(true)
    .optional()
    .describe("Present unless the index is known to start no later than the deployment"),
  warning: z.string().optional().describe("Why the index is partial"),
});

export type Readiness = z.output<typeof readiness>;

/** What the database says of its index. */
export interface IndexState {
  status: IndexStatus | null;
  /** Seconds since the indexer last read the chain, by the database's own clock. Null if it never has. */
  silence: number | null;
  /** Whether a later findkit has changed the tables. */
  isFromLater: boolean;
}

export function readyRoutes(
  database: Database | undefined,
  check: () => Promise<Readiness> = async () => (database ? judgeIndex(await readIndexState(database)) : { ok: true }),
): Hono {
  return new Hono().get("/ready", async (context) => context.json(await check()));
}

export async function readIndexState(database: Database): Promise<IndexState> {
  try {
    return await database.transaction(async (sql) => {
      const status = await readStatus(sql);
      const [{ now, version } = { now: new Date(), version: 0 }] = await sql.query<{ now: Date; version: number }>(
        "select clock_timestamp() as now, count(*)::int as version from findkit_migrations",
      );
      const silence = status?.polledAt ? Math.max(0, now.getTime() - status.polledAt.getTime()) / 1000 : null;
      return { status, silence, isFromLater: version > MIGRATIONS.length };
    });
  } catch (cause) {
    throw new FindKitError("DATABASE_UNAVAILABLE", "The database does not answer.", { cause });
  }
}

/** Throws unless the index is current. `sealed` is the chain's head, if that is known better than the index knows it. */
export function judgeIndex({ status, silence, isFromLater }: IndexState, sealed = 0): Readiness {
  if (isFromLater) throw new FindKitError("DATABASE_MISMATCH", "A later findkit has changed the database. Upgrade.");
  if (status === null || silence === null) throw notReady("The indexer has not read the chain yet.");
  if (silence > LIMITS.readySilenceSeconds)
    throw notReady(`The indexer has not read the chain for ${Math.round(silence)} seconds.`);
  const { height, head } = status;
  const lag = Math.max(head, sealed) - height;
  if (lag > LIMITS.readyLagBlocks) throw notReady(`The indexer is ${lag} blocks behind.`);
  const warning = whyPartial(status);
  return { ok: true, height, head, ...(warning !== null && { partial: true, warning }) };
}

export function notReady(reason: string): FindKitError {
  return new FindKitError("SERVER_UNAVAILABLE", reason);
}
