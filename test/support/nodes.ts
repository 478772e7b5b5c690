// Habits of real access nodes, for a `FaultProxy`. The statuses and words are those of flow-go.
import type { Fault, Outcome, Reply } from "./proxy";

export function refusal(status: number, message: string): Reply {
  return { status, body: { code: status, message } };
}

const NO_BLOCK = "not found: could not retrieve resource: key not found";

/** A node that serves events from its own index lists only the blocks that are in it. */
export function withoutBlocks(lacks: (height: number) => boolean): Fault {
  return async ({ forward }) => {
    const blocks = (await forward()).body as { block_height: string }[];
    return { body: blocks.filter((block) => !lacks(Number(block.block_height))) };
  };
}

/** Two nodes at one address. Requests that start after `height` reach the good one, and the rest one `lag` blocks short. */
export function slowTwinAt(height: number, lag: number): Fault {
  const slow = withoutBlocks((each) => each > height - lag);
  return (exchange) =>
    Number(exchange.url.searchParams.get("start_height")) > height ? exchange.forward() : slow(exchange);
}

/** A node with nothing below `lowest`: its spork's root, its own root, the start of its index, or what pruning left. */
export function nodeFrom(lowest: number, habit: "spork" | "root" | "omits" | "pruned"): Fault {
  return (exchange) => {
    const { pathname, searchParams } = exchange.url;
    const height = Number(searchParams.get("start_height") ?? searchParams.get("height") ?? NaN);
    if (!(height < lowest)) return exchange.forward();
    if (pathname === "/v1/blocks") return refusal(404, `error looking up block at height ${height}`);
    if (habit === "omits") return withoutBlocks((each) => each < lowest)(exchange);
    const why = {
      spork: `block height ${height} is less than the spork root block height ${lowest}. Try to use a historic node`,
      root: `block height ${height} is less than the node's root block height ${lowest}. Try to use a different Access node`,
      pruned: "could not retrieve resource",
    }[habit];
    return refusal(404, `Flow resource not found: not found: ${why}: key not found`);
  };
}

/** The step that a node has not taken for any block after its last. */
export type Lag = "received" | "sealed" | "indexed";

/** A node that is stuck at `last`. Transactions and their results go to another. */
export function nodeUpTo(last: number, lag: Lag): Fault {
  return async (exchange) => {
    const { pathname, searchParams: query } = exchange.url;
    if (pathname === "/v1/events") return withoutBlocks((height) => height > last)(exchange);
    if (pathname.startsWith("/v1/blocks")) {
      const asked = query.get("height");
      if (asked === "sealed" ? lag !== "indexed" : asked === "final" && lag === "received")
        query.set("height", `${last}`);
      const reply = await exchange.forward();
      const height = Number((reply.body as { header: { height: string } }[])[0]?.header.height);
      return lag === "received" && height > last ? refusal(404, "error looking up block") : reply;
    }
    if (!/^\/v1\/(scripts|accounts)/.test(pathname)) return exchange.forward();
    const named = query.has("block_id") || Number(query.get("block_height")) > last;
    if (!named && lag !== "indexed") query.set("block_height", `${last}`);
    if (lag === "sealed" || (lag === "received" && !named)) return exchange.forward();
    const missing = `data for block height ${last + 1} is not available`;
    if (pathname.includes("/keys")) {
      const reason = lag === "indexed" ? `OutOfRange desc = ${missing}` : `NotFound desc = ${NO_BLOCK}`;
      return refusal(404, `failed to get account keys, reason: rpc error: code = ${reason}`);
    }
    return lag === "indexed"
      ? refusal(400, `Out of range: ${missing}`)
      : refusal(404, `Flow resource not found: ${NO_BLOCK}`);
  };
}

/** What an access node keeps of a report: `keep` bytes from each end. */
export function cutReport(message: string, keep = 499): string {
  const report = Buffer.from(message.slice(message.indexOf("[Error Code:")));
  const kept = report.length > 2 * keep + 2 ? `${report.subarray(0, keep)} ... ${report.subarray(-keep)}` : report;
  return `failed to execute script: [Error Code: 1101] failed to execute script at block (${"0".repeat(64)}): ${kept}`;
}

/** A node or gateway that refuses to give the events of more than `most` heights at once. */
export function narrowNode(most: number, outcome: Outcome): Fault {
  return ({ url: { searchParams: query }, forward }) =>
    Number(query.get("end_height")) - Number(query.get("start_height")) < most ? forward() : outcome;
}

/** The true reply, with a part of its JSON replaced. */
export function edited(part: RegExp, replacement: string): Fault {
  return async ({ forward }) => ({ text: JSON.stringify((await forward()).body).replace(part, replacement) });
}

export const OTHER_ID = "f".repeat(64);

/** What can come back from any route while a gateway or a node is in trouble. */
export const BAD_REPLIES: Record<string, Fault> = {
  "a 400": () => refusal(400, "not ready"),
  "a 403 page": () => ({ status: 403, text: "<p>No entry</p>" }),
  "a 404": () => refusal(404, "could not find entity"),
  "a 404 page": () => ({ status: 404, text: "<p>Nothing here</p>" }),
  "a 200 page": () => ({ text: "<p>Maintenance</p>" }),
  "a script's failure": () => refusal(400, "[Error Code: 1101] error: gone"),
  "cut JSON": edited(/.{9}$/, ""),
  "an object": () => ({ body: { ok: true } }),
  "an empty list": () => ({ body: [] }),
  "a list of nulls": () => ({ body: [null] }),
  "heights that are words": edited(/height":"\d+"/g, 'height":"soon"'),
  "a reset": () => "drop",
};
