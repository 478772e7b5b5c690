import { type FindKitError, hasCode } from "../../values/error";
import { isRecord } from "../../values/json";
import type { Client, ReadOptions } from "../client";
import { sleep } from "../node/abort";
import { isHeight } from "../node/blocks";
import { isNotFound, pauseAfter, request } from "../node/http";
import { isBehind } from "../node/lag";
import type { RestEvent } from "./decoding";
import { canWaitOut } from "./patience";
import type { Span } from "./span";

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

/** What the requests of one reader share. */
export interface Reading extends ReadOptions {
  span: Span;
  /** Hears of each bad reply after which the reader asks again. */
  onRetry?: (error: FindKitError) => void;
}

const PAST_HEAD = /start height.*greater than/i;
const BELOW_ROOT = /less than the (spork|node's) root block height (\d+)/;

/**
 * The events of one type from `start` on, up to `end` or as far as the node takes in one request. Nodes differ in
 * whether they refuse blocks that they lack or leave them out.
 */
export async function fetchEventBlocks(
  node: Client,
  fullType: string,
  start: number,
  end: number,
  { span, signal, onRetry }: Reading,
): Promise<EventReply> {
  const isOfType = (block: unknown): boolean =>
    isBlockEvents(block) && (block.events ?? []).every(({ type }) => type === fullType);
  const fits = (reply: unknown): boolean => Array.isArray(reply) && reply.every(isOfType);
  for (let attempt = 0; ; attempt++) {
    const last = Math.min(end, start + span.heights - 1);
    const path = `/v1/events?type=${fullType}&start_height=${start}&end_height=${last}`;
    try {
      const blocks = await request<RestBlockEvents[]>({ ...node, retries: 0 }, path, { signal, fits });
      span.noteReply();
      return { blocks: blocks.filter((block) => start <= heightOf(block) && heightOf(block) <= last) };
    } catch (error) {
      if (!canWaitOut(error)) throw error;
      const lack = lackOf(error);
      const canNarrow = last > start && !hasCode(error, "RATE_LIMITED");
      // A 404 that names no cause can be for the range's size too.
      const isUnexplained = isNotFound(error) && !lack?.root && !lack?.pastHead;
      if (lack !== null && !(canNarrow && isUnexplained)) return lack;
      if (canNarrow) span.narrow(last - start + 1);
      else if (attempt >= node.retries) throw error;
      onRetry?.(error);
      await sleep(pauseAfter(node, attempt, error), signal);
    }
  }
}

export function heightOf(block: RestBlockEvents): number {
  return Number(block.block_height);
}

export function isBlockEvents(block: unknown): block is RestBlockEvents {
  if (!isRecord(block)) return false;
  const { block_id: id, block_height: height, block_timestamp: time } = block;
  const isTime = typeof time === "string" && !Number.isNaN(Date.parse(time));
  return typeof id === "string" && id !== "" && isHeight(height) && isTime && areEvents(block.events);
}

/** A node leaves the list out when it is empty. */
export function areEvents(events: unknown): events is RestEvent[] | null | undefined {
  const isEvent = (event: unknown): boolean =>
    isRecord(event) &&
    [event.type, event.transaction_id, event.payload].every((field) => typeof field === "string") &&
    [event.transaction_index, event.event_index].every(isHeight);
  return events === undefined || events === null || (Array.isArray(events) && events.every(isEvent));
}

/** Null unless the node said that it lacks the blocks. */
function lackOf(refusal: FindKitError): EventReply | null {
  const [, owner, root] = BELOW_ROOT.exec(refusal.message) ?? [];
  if (root) return { blocks: [], refusal, root: { height: Number(root), ofSpork: owner === "spork" } };
  // Behind a load balancer, this node can lag the one that told us the head.
  if (PAST_HEAD.test(refusal.message)) return { blocks: [], refusal, pastHead: true };
  return isBehind(refusal) || isNotFound(refusal) ? { blocks: [], refusal } : null;
}
