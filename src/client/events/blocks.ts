import { FindKitError } from "../../values/error";
import type { Client } from "../client";
import { isNotFound, request } from "../node/http";
import { isBehind } from "../node/lag";
import type { RestEvent } from "./decoding";

export interface RestBlockEvents {
  block_id: string;
  block_height: string;
  block_timestamp: string;
  events?: RestEvent[];
}

export interface EventReply {
  /** Those of the heights asked for that the node has. */
  blocks: RestBlockEvents[];
  /** Set if the node refused the range for want of its blocks. */
  refusal?: FindKitError;
  /** The node said that the range starts after its sealed head. */
  pastHead?: boolean;
  /** The node's first block, if it said that the range starts below it. */
  root?: { height: number; ofSpork: boolean };
}

/** The most that a node gives in one reply. */
export const HEIGHTS_A_REQUEST = 250;

const PAST_HEAD = /start height.*greater than/i;
const BELOW_ROOT = /less than the (spork|node's) root block height (\d+)/;

/** One request for one type. Nodes differ in whether they refuse blocks that they lack or leave them out. */
export async function fetchEventBlocks(
  node: Client,
  fullType: string,
  start: number,
  end: number,
  signal: AbortSignal | undefined,
): Promise<EventReply> {
  const path = `/v1/events?type=${fullType}&start_height=${start}&end_height=${end}`;
  try {
    const blocks = await request<RestBlockEvents[]>(node, path, { signal, fits: Array.isArray });
    return { blocks: blocks.filter(({ block_height }) => start <= +block_height && +block_height <= end) };
  } catch (error) {
    if (!(error instanceof FindKitError)) throw error;
    const [, owner, root] = BELOW_ROOT.exec(error.message) ?? [];
    if (root) return { blocks: [], refusal: error, root: { height: Number(root), ofSpork: owner === "spork" } };
    // Behind a load balancer, this node can lag the one that told us the head.
    if (PAST_HEAD.test(error.message)) return { blocks: [], refusal: error, pastHead: true };
    if (isBehind(error) || isNotFound(error)) return { blocks: [], refusal: error };
    throw error;
  }
}
