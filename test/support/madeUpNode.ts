import { createHash } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { WebSocketServer } from "ws";
import { address, composite, fixed, string } from "../../bench/index/wire";
import type { Contracts } from "../../src/client/networks";
import { contractsFor } from "../../src/services/disk/cadenceFiles";
import { refusal } from "./nodes";
import type { Reply } from "./proxy";

export const ATTESTED = "FindCredentials.Attested";

const ACCOUNT = "00000000000000aa";
const FULL_TYPE = `A.${ACCOUNT}.${ATTESTED}`;

/** A live network's node, with the routes that following needs. Each of its events is one credential. */
export interface MadeUpNode {
  accessNode: string;
  contracts: Contracts;
  head(): number;
  /** Seals a block with a credential for each value. */
  seal(...values: (number | bigint)[]): void;
  /** Gives the blocks from `height` on other ids. */
  fork(height: number): void;
  stop(): Promise<void>;
}

export async function startMadeUpNode(): Promise<MadeUpNode> {
  const chain: (number | bigint)[][] = [[]];
  const feeds = new Set<() => void>();
  let forkedAt = Infinity;
  const hash = (text: string): string => createHash("sha256").update(text).digest("hex");
  const idAt = (height: number): string => hash(`${height} ${height >= forkedAt}`);

  function eventsAt(height: number): object[] {
    return (chain[height] ?? []).map((value, index) => {
      const fields = {
        account: address(1),
        issuer: address(2),
        slug: string(`s${value}`),
        category: string("test"),
        value: { type: "Int", value: `${value}` },
        issuedAt: fixed(1_700_000_000),
      };
      return {
        type: FULL_TYPE,
        transaction_id: hash(`transaction ${height}`),
        transaction_index: "0",
        event_index: `${index}`,
        payload: btoa(JSON.stringify(composite("Event", FULL_TYPE, fields))),
      };
    });
  }

  const blockAt = (height: number, types: unknown[]): object => ({
    block_id: idAt(height),
    block_height: `${height}`,
    block_timestamp: new Date((1_700_000_000 + height) * 1000).toISOString(),
    ...(types.includes(FULL_TYPE) && chain[height]?.length ? { events: eventsAt(height) } : {}),
  });

  function answer({ pathname, searchParams: query }: URL): Reply {
    const head = chain.length - 1;
    if (pathname === "/v1/scripts") return { body: btoa(JSON.stringify({ type: "Optional", value: null })) };
    const asked = query.get("height") ?? query.get("block_height") ?? query.get("start_height");
    if (asked === null) return refusal(400, "no such route");
    const height = asked === "sealed" ? head : Number(asked);
    if (height > head) return refusal(404, `error looking up block at height ${height}`);
    if (pathname === "/v1/blocks") return { body: [{ header: { id: idAt(height), height: `${height}` } }] };
    if (pathname !== "/v1/events") {
      return { body: [{ block_id: idAt(height), status: "Sealed", events: eventsAt(height) }] };
    }
    const length = Math.min(Number(query.get("end_height")), head) - height + 1;
    return { body: Array.from({ length }, (_, offset) => blockAt(height + offset, [query.get("type")])) };
  }

  const server = createServer((request, response) => {
    const { status = 200, body } = answer(new URL(request.url ?? "", "http://127.0.0.1"));
    response.writeHead(status).end(JSON.stringify(body));
  });
  const sockets = new WebSocketServer({ server, path: "/v1/ws" }).on("connection", (socket) => {
    socket.on("error", () => undefined);
    socket.once("message", (data) => {
      const { subscription_id, arguments: settings } = JSON.parse(String(data));
      const send = (message: object): void => socket.send(JSON.stringify({ subscription_id, ...message }));
      const start = Number(settings.start_block_height);
      let sent = 0;
      const feed = (): void => {
        for (; start + sent < chain.length; sent++) {
          send({ topic: "events", payload: { ...blockAt(start + sent, settings.event_types), message_index: sent } });
        }
      };
      send({ action: "subscribe" });
      feeds.add(feed);
      socket.on("close", () => feeds.delete(feed));
      feed();
    });
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    accessNode: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    contracts: Object.fromEntries(contractsFor("live").map(({ name }) => [name, `0x${ACCOUNT}`])),
    head: () => chain.length - 1,
    seal(...values) {
      chain.push(values);
      for (const feed of feeds) feed();
    },
    fork: (height) => void (forkedAt = height),
    async stop() {
      const closed = once(server.close(), "close");
      server.closeAllConnections();
      for (const socket of sockets.clients) socket.terminate();
      await closed;
    },
  };
}

/** A new node for each test. */
export function withMadeUpNode(use: (node: MadeUpNode) => unknown): void {
  let node: MadeUpNode | undefined;
  beforeEach(async () => void use((node = await startMadeUpNode())));
  afterEach(() => node?.stop());
}
