import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { WebSocket, WebSocketServer } from "ws";
import { type ClientOptions, createFindKit, type FindKit } from "../../src";
import type { Devnet } from "../../src/tools/testing";

export interface Reply {
  /** Default 200. */
  status?: number;
  headers?: Record<string, string>;
  /** Sent as JSON. */
  body?: unknown;
  /** Sent as it is, in place of `body`. */
  text?: string;
}

export interface Exchange {
  /** Such as "GET /v1/blocks?height=sealed". */
  line: string;
  /** A change to it is forwarded. */
  url: URL;
  /** Asks the devnet, and gives its reply without passing it on. */
  forward(): Promise<Reply>;
}

/** "drop" cuts the connection, and "hang" never answers. */
export type Outcome = Reply | "drop" | "hang";
export type Fault = (exchange: Exchange) => Outcome | Promise<Outcome>;

/** What to send in place of a message of the node. After "stall" the socket stays open and silent. */
export type StreamFault = (message: string) => (string | Buffer)[] | "drop" | "stall";

export const OPEN_STREAM = /^GET \/v1\/ws/;
export const POST_TRANSACTION = /^POST \/v1\/transactions/;
export const GET_RESULT = /^GET \/v1\/transaction_results/;
export const GET_EVENTS = /^GET \/v1\/events/;
export const POST_SCRIPT = /^POST \/v1\/scripts/;

/** A loopback server in front of a devnet's REST API, for the faults that the emulator cannot produce. */
export interface FaultProxy {
  url: string;
  /** A kit that goes through the proxy, and retries without delay. */
  kit(options?: Partial<ClientOptions>): FindKit;
  /** Gives `fault` the requests that match, `times` of them or all. The earliest rule wins. */
  on(pattern: RegExp, fault: Fault, times?: number): void;
  /** Lets WebSockets through, which until then are refused as by a proxy that knows no upgrade. */
  passStreams(fault?: StreamFault): void;
  /** How many are open. */
  streams(): number;
  /** Removes every rule. */
  heal(): void;
  /** How many of the requests so far match. */
  count(pattern?: RegExp): number;
  stop(): Promise<void>;
}

export async function startProxy(net: Pick<Devnet, "accessNode" | "contracts">): Promise<FaultProxy> {
  const lines: string[] = [];
  let rules: { pattern: RegExp; fault: Fault; times: number }[] = [];

  async function serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { method } = request;
    const url = new URL(net.accessNode + request.url);
    const line = `${method} ${request.url}`;
    lines.push(line);
    const rule = rules.find(({ pattern, times }) => times > 0 && pattern.test(line));
    if (rule) rule.times--;
    const sent = await text(request);
    const forward = async (): Promise<Reply> => {
      const reply = await fetch(url, { method, body: sent || undefined });
      return { status: reply.status, body: await reply.json() };
    };
    const outcome = await (rule ? rule.fault({ line, url, forward }) : forward());
    if (outcome === "drop") response.destroy();
    if (typeof outcome === "string") return;
    response.writeHead(outcome.status ?? 200, outcome.headers).end(outcome.text ?? JSON.stringify(outcome.body));
  }

  const server = createServer((request, response) => void serve(request, response).catch(() => response.destroy()));
  const sockets = new WebSocketServer({ noServer: true });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return {
    url,
    kit: (options) =>
      createFindKit({ network: "emulator", accessNode: url, contracts: net.contracts, retryDelay: 1, ...options }),
    on: (pattern, fault, times = Infinity) => void rules.push({ pattern, fault, times }),
    passStreams(fault = (message) => [message]) {
      server.removeAllListeners("upgrade").on("upgrade", (request, socket, head) => {
        lines.push(`GET ${request.url}`);
        sockets.handleUpgrade(request, socket, head, (near) => relay(near, net.accessNode + request.url, fault));
      });
    },
    streams: () => sockets.clients.size,
    heal: () => void (rules = []),
    count: (pattern = /^/) => lines.filter((line) => pattern.test(line)).length,
    stop: async () => {
      const closed = once(server.close(), "close");
      server.closeAllConnections();
      for (const socket of sockets.clients) socket.terminate();
      await closed;
    },
  };
}

function relay(near: WebSocket, url: string, fault: StreamFault): void {
  const far = new WebSocket(url);
  const cut = (): void => (near.terminate(), far.terminate());
  for (const socket of [near, far]) socket.on("error", cut).on("close", cut);
  const opened = once(far, "open").catch(cut);
  near.on("message", (data) => void opened.then(() => far.send(String(data), () => undefined)));
  far.on("message", (data) => {
    const outcome = fault(String(data));
    if (typeof outcome !== "string") return outcome.forEach((message) => near.send(message));
    far.removeAllListeners("message");
    if (outcome === "drop") cut();
  });
}

/** A new proxy for each test. */
export function withProxy(
  net: () => Pick<Devnet, "accessNode" | "contracts">,
  use: (proxy: FaultProxy) => unknown,
): void {
  let proxy: FaultProxy | undefined;
  beforeEach(async () => void use((proxy = await startProxy(net()))));
  afterEach(() => proxy?.stop());
}
