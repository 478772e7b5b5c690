import type { Hono } from "hono";
import type { Client } from "../../client/client";
import { openApiRoutes } from "../api/openApi";
import { readyRoutes } from "../api/ready";
import { searchRoutes } from "../api/routes";
import { type AppOptions, createApp } from "../http/app";
import { listen, type ListenOptions, type RunningServer } from "../http/listen";
import type { Database } from "../indexer/database/database";
import { sponsorRoutes } from "../sponsor/routes";
import { createSponsor, type SponsorOptions } from "../sponsor/sponsor";

export interface ServerOptions extends AppOptions, ListenOptions {
  /** The index that searches read. Stopping the server leaves it open. */
  database?: Database;
  /** Pays users' fees. */
  sponsor?: SponsorOptions;
}

/** What `findkit serve` runs. */
export async function startServer(client: Client, options: ServerOptions = {}): Promise<RunningServer> {
  const { database } = options;
  const parts: Hono[] = [
    readyRoutes(database),
    openApiRoutes({ search: database !== undefined, sponsor: options.sponsor !== undefined }),
  ];
  if (database) parts.push(searchRoutes(client, database));
  if (options.sponsor) parts.push(sponsorRoutes(await createSponsor(client, options.sponsor)));
  return listen(createApp(parts, options), options);
}
