import { Hono } from "hono";
import type { Client } from "../../client/client";
import { nameLikeAddress, normalName } from "../../client/seam/spelling";
import { resolve } from "../../domains/names";
import { FindKitError } from "../../values/error";
import { isSubname, normalizeUser } from "../../values/name";
import { codeOf } from "../disk/systemError";
import { jsonBody } from "../http/app";
import { readStatus } from "../indexer/checkpoint";
import type { Database } from "../indexer/database/database";
import { LIMITS } from "./protocol/limits";
import { fromQuery, parseRequest } from "./protocol/request";
import type { Route } from "./protocol/route";
import { assertMeansSomething } from "./publicFind";
import { credentialKinds, credentials } from "./searches/credentials";
import { forgeCollections, mints, series } from "./searches/forge";
import { listings } from "./searches/listings";
import { names } from "./searches/names";
import { notifications } from "./searches/notifications";
import { drops, packActivity } from "./searches/packs";
import { profileFields, profiles, profileStats } from "./searches/profiles";
import { marketStats, sales } from "./searches/sales";
import { feed, thread } from "./searches/thoughts";
import { unknownUser } from "./sql/lookups";

export const SEARCHES: Route[] = [
  profiles,
  profileStats,
  profileFields,
  names,
  listings,
  sales,
  marketStats,
  feed,
  thread,
  notifications,
  credentials,
  credentialKinds,
  drops,
  packActivity,
  forgeCollections,
  series,
  mints,
];

const USER_OPTIONS = ["user", "owner", "seller", "buyer", "author", "followedBy", "creator"];
const QUERY_CANCELED = "57014";

// Compiling a query, or starting workers for it, takes longer than a page does.
const SETTINGS = `set local jit = off; set local max_parallel_workers_per_gather = 0; set local random_page_cost = 1.1`;

export function searchRoutes(client: Client, database: Database): Hono {
  async function answer(route: Route, input: unknown): Promise<object> {
    const request = await withSubnamesResolved(client, parseRequest(route.request, input));
    try {
      return await database.transaction(async (sql) => {
        const isolation = route.writes?.(request) ? "read committed" : "repeatable read, read only";
        await sql.exec(`set transaction isolation level ${isolation}; ${SETTINGS}`);
        const status = await readStatus(sql);
        if (status?.ofPublicFind) assertMeansSomething(route.path, request);
        const reading = { sql, now: status?.now ?? new Date(), normalName: (name: string) => normalName(client, name) };
        return (await route.answer(reading, request)) as object;
      });
    } catch (error) {
      if (codeOf(error) !== QUERY_CANCELED && codeOf(error) !== "TIMEOUT") throw error;
      throw new FindKitError("TIMEOUT", `The search took over ${LIMITS.querySeconds} seconds. Narrow it.`);
    }
  }

  const app = new Hono();
  for (const route of SEARCHES) {
    app.get(route.path, async (context) =>
      context.json(await answer(route, fromQuery(route.request, context.req.query()))),
    );
    app.post(route.path, async (context) => context.json(await answer(route, await jsonBody(context.req))));
  }
  return app;
}

/**
 * Subnames are not indexed, so the chain is asked, before a connection is taken. It also settles a name of the public
 * .find that could be a short address.
 */
async function withSubnamesResolved(
  client: Client,
  request: Record<string, unknown>,
): Promise<Record<string, unknown>> {
  const resolved = { ...request };
  for (const option of USER_OPTIONS) {
    const user = request[option];
    if (typeof user !== "string") continue;
    if (nameLikeAddress(client, user) === undefined && !isSubname(normalizeUser(user))) continue;
    resolved[option] = await resolve(client, user);
    if (resolved[option] === null) throw unknownUser(user);
  }
  return resolved;
}
