import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { type AddressInfo, Server as NetServer } from "node:net";
import { getRequestListener } from "@hono/node-server";
import type { Hono } from "hono";
import { checkCount } from "../../client/client";
import { unlessAborted, withDeadline } from "../../client/node/abort";
import { FindKitError, messageOf } from "../../values/error";
import { receiveBody } from "./body";

export interface ListenOptions {
  /** Default "127.0.0.1". */
  host?: string;
  /** By default a free one. */
  port?: number;
  /** Milliseconds that `stop` gives the requests in flight. Default 25,000. */
  shutdownTimeout?: number;
}

export interface RunningServer {
  url: string;
  /** Takes no more connections, and resolves once the requests in flight are answered or out of time. */
  stop(): Promise<void>;
}

export const SHUTDOWN_MS = 25_000;

const TIMES = {
  /** For a request to arrive. */
  requestTimeout: 30_000,
  headersTimeout: 30_000,
  connectionsCheckingInterval: 5000,
  /** Longer than a proxy's usual minute, so that it never sends on a connection that is being closed. */
  keepAliveTimeout: 65_000,
};

export async function listen(app: Hono, options: ListenOptions = {}): Promise<RunningServer> {
  const { host = "127.0.0.1", port = 0 } = options;
  const shutdownTimeout = checkCount("shutdownTimeout", options.shutdownTimeout ?? SHUTDOWN_MS);
  // Left on, the adapter would replace the process's own Request and Response.
  const answer = getRequestListener(app.fetch, { overrideGlobalObjects: false, autoCleanupIncoming: false });
  const inFlight = new Map<ServerResponse, Promise<unknown>>();
  let stopping: Promise<void> | undefined;

  /** Lasts until the work is done, even if the client has left, and until the reply has gone out. */
  async function serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const sent = new Promise((resolve) => response.once("close", resolve));
    const received = await receiveBody(request);
    if (received === null) return;
    if (stopping || !received.isWhole) closeAfter(response);
    // The adapter reads `rawBody` in place of the stream.
    await answer(Object.assign(request, { rawBody: received.body }), response);
    // A reply that waits behind another on a dead connection never closes.
    if (response.socket) await sent;
  }

  const server = createServer(TIMES, (request, response) => {
    const served = serve(request, response).catch(() => response.destroy());
    inFlight.set(
      response,
      served.finally(() => inFlight.delete(response)),
    );
  });
  try {
    await once(server.listen(port, host), "listening");
  } catch (cause) {
    throw new FindKitError(
      "SERVER_UNAVAILABLE",
      `Could not listen on ${host}:${port} (${messageOf(cause)}). Choose another port.`,
      { cause },
    );
  }

  async function finishRequests(): Promise<void> {
    while (inFlight.size > 0) await Promise.all(inFlight.values());
  }

  async function stop(): Promise<void> {
    // The HTTP server's own `close` takes a reply that is written but not yet sent for idle, and cuts it off.
    const closed = new Promise((resolve) => NetServer.prototype.close.call(server, resolve));
    for (const response of inFlight.keys()) closeAfter(response);
    await withDeadline(shutdownTimeout, undefined, (late) => unlessAborted(finishRequests(), late)).catch(() => null);
    // Now it only ends the server's timer.
    server.close();
    server.closeAllConnections();
    await closed;
  }

  return {
    url: `http://${host.includes(":") ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`,
    stop: () => (stopping ??= stop()),
  };
}

function closeAfter(response: ServerResponse): void {
  if (!response.headersSent) response.setHeader("connection", "close");
}
