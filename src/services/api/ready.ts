import { Hono } from "hono";
import { z } from "zod";
import { FindKitError } from "../../values/error";
import { type IndexStatus, readStatus, whyPartial } from "../indexer/checkpoint";
import type { Database } from "../indexer/database/database";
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

export function readyRoutes(database: Database | undefined): Hono {
  return new Hono().get("/ready", async (context) => context.json(await check(database)));
}

async function check(database: Database | undefined): Promise<z.output<typeof readiness>> {
  if (database === undefined) return { ok: true };
  let status: IndexStatus | null;
  try {
    status = await readStatus(database);
  } catch (cause) {
    throw new FindKitError("DATABASE_UNAVAILABLE", "The database does not answer.", { cause });
  }
  const notReady = (reason: string): FindKitError => new FindKitError("SERVER_UNAVAILABLE", `The indexer ${reason}.`);
  if (!status?.polledAt) throw notReady("has not read the chain yet");
  const { height, head, polledAt } = status;
  const silence = Math.round((Date.now() - polledAt.getTime()) / 1000);
  if (silence > LIMITS.readySilenceSeconds) throw notReady(`has not read the chain for ${silence} seconds`);
  if (head - height > LIMITS.readyLagBlocks) throw notReady(`is ${head - height} blocks behind`);
  const warning = whyPartial(status);
  return { ok: true, height, head, ...(warning !== null && { partial: true, warning }) };
}
