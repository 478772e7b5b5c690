import { once } from "node:events";
import { createServer, request as forward } from "node:http";
import { type AddressInfo, connect } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { createFindKit } from "findkit";
import { openDatabase, startIndexer } from "findkit/indexer";
import { startServer } from "findkit/server";
import type { Devnet } from "findkit/testing";
import { MANY, onDevnet } from "./measure";
import type { Row } from "./report";

/** Mainnet's pace. */
const BLOCK_MS = 800;
const NAMES = Math.max(MANY / 100, 3);
const LOOK_MS = 10;

export function following(): Promise<Row[]> {
  return onDevnet({ blockTime: BLOCK_MS }, async (net) => {
    await keepListingOpen(net);
    const [streamed, polled] = [await follow(net, true), await follow(net, false)];
    return [
      { what: "Requests a block at the head, with the stream", measured: streamed.requests, atMost: 2, unit: "" },
      { what: "  by polling", measured: polled.requests, unit: "" },
      { what: "From seal to searchable with the stream, median", measured: streamed.median, unit: "ms" },
      { what: "  slowest", measured: streamed.slowest, unit: "ms" },
      { what: "From seal to searchable by polling, median", measured: polled.median, unit: "ms" },
      { what: "  slowest", measured: polled.slowest, unit: "ms" },
    ];
  });
}

/** With an empty book, the indexer would check no listings, and its requests would be too few. */
async function keepListingOpen(net: Devnet): Promise<void> {
  const seller = await net.createAccount();
  for (const asset of await net.mintNfts(1, { to: seller.address }))
    await seller.kit.market.list({ asset, price: "1" });
}

/** Registers names one after another under an indexer with the default settings. */
async function follow(net: Devnet, stream: boolean): Promise<{ requests: number; median: number; slowest: number }> {
  const { contracts, accessNode } = net;
  const [user, database, node] = await Promise.all([net.createAccount(), openDatabase(), countRequests(accessNode)]);
  const { client } = createFindKit({ network: "emulator", accessNode: node.url, contracts });
  const indexer = await startIndexer(client, { database, stream });
  const server = await startServer(net.kit.client, { database });
  try {
    const { search } = createFindKit({ network: "emulator", api: server.url });
    await indexer.caughtUp();
    const first = { requests: node.count(), height: await net.kit.events.head() };
    const delays: number[] = [];
    for (let count = 0; count < NAMES; count++) {
      const name = `${stream ? "streamed" : "polled"}-${count}-name`;
      // A write's own wait for its seal backs off, and would see it late.
      const [sealed, found] = await Promise.all([
        momentOf(await sealOf(net, name)),
        momentOf(async () => (await search.names({ prefix: name })).items.length > 0),
        user.kit.names.register({ name, maxAmount: "5" }),
      ]);
      delays.push(found - sealed);
    }
    const requests = (node.count() - first.requests) / ((await net.kit.events.head()) - first.height);
    delays.sort((a, b) => a - b);
    return { requests, median: delays[delays.length >> 1] ?? NaN, slowest: delays.at(-1) ?? NaN };
  } finally {
    await Promise.all([server.stop(), indexer.stop()]);
    await database.close();
    node.stop();
  }
}

/** A check of whether the next registration is sealed. It runs no script, which would hold up the emulator. */
async function sealOf({ kit }: Devnet, name: string): Promise<() => Promise<boolean>> {
  const from = (await kit.events.head()) + 1;
  return async () =>
    (await kit.events.range({ types: ["FIND.Register"], from })).items.some(({ data }) => data.name === name);
}

async function momentOf(holds: () => Promise<boolean>): Promise<number> {
  while (!(await holds())) await sleep(LOOK_MS);
  return performance.now();
}

/** Stands before the node, and counts every HTTP request, those that open a WebSocket too. */
async function countRequests(accessNode: string): Promise<{ url: string; count(): number; stop(): void }> {
  const { hostname, port } = new URL(accessNode);
  let count = 0;
  const server = createServer((request, response) => {
    count++;
    const onward = forward(accessNode + request.url, { method: request.method }, (reply) =>
      reply.pipe(response.writeHead(reply.statusCode ?? 502)),
    );
    request.pipe(onward.on("error", () => response.destroy()));
  }).on("upgrade", (request, near) => {
    count++;
    const far = connect(Number(port), hostname);
    const headers = Object.entries(request.headers).map(([name, value]) => `${name}: ${value}\r\n`);
    far.write(`GET ${request.url} HTTP/1.1\r\n${headers.join("")}\r\n`);
    for (const socket of [near, far]) socket.on("error", () => (near.destroy(), far.destroy()));
    near.pipe(far).pipe(near);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    count: () => count,
    stop: () => server.close().closeAllConnections(),
  };
}
