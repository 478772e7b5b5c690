import { once } from "node:events";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { createAdaptorServer } from "@hono/node-server";
import type { Hono } from "hono";
import { FindKitError, messageOf } from "../../values/error";

export interface ListenOptions {
  /** Default "127.0.0.1". */
  host?: string;
  /** By default a free one. */
  port?: number;
}

export interface RunningServer {
  url: string;
  stop(): Promise<void>;
}

export async function listen(app: Hono, { host = "127.0.0.1", port = 0 }: ListenOptions = {}): Promise<RunningServer> {
  // Left on, the adapter would replace the process's own Request and Response.
  const server = createAdaptorServer({ fetch: app.fetch, overrideGlobalObjects: false }) as Server;
  try {
    await once(server.listen(port, host), "listening");
  } catch (cause) {
    throw new FindKitError(
      "SERVER_UNAVAILABLE",
      `Could not listen on ${host}:${port} (${messageOf(cause)}). Choose another port.`,
      { cause },
    );
  }
  return {
    url: `http://${host.includes(":") ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`,
    stop: async () => {
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await closed;
    },
  };
}
