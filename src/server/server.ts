import type { Hono } from "hono";
import type { Client } from "../client/client";
import { type AppOptions, createApp } from "./app";
import { listen, type ListenOptions, type RunningServer } from "./listen";
import { sponsorRoutes } from "./sponsor/routes";
import { createSponsor, type SponsorOptions } from "./sponsor/sponsor";

export interface ServerOptions extends AppOptions, ListenOptions {
  /** Pays users' fees. */
  sponsor?: SponsorOptions;
}

/** What `findkit serve` runs. */
export async function startServer(client: Client, options: ServerOptions = {}): Promise<RunningServer> {
  const parts: Hono[] = [];
  if (options.sponsor) parts.push(sponsorRoutes(await createSponsor(client, options.sponsor)));
  return listen(createApp(parts, options), options);
}
