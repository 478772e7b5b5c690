import { FindKitError } from "../../values/error";
import type { Client } from "../client";
import { sleep } from "../node/abort";
import { isNotFound, pauseBefore } from "../node/http";
import { behind, hostOf } from "../node/lag";
import { type EventReply, fetchEventBlocks, heightOf, type Reading } from "./blocks";
import { HEIGHTS_A_REQUEST } from "./span";

/** A node to read events from. */
export interface Source {
  node: Client;
  /** The last height to ask it for. */
  head: number;
  historic: boolean;
}

/** A reply that lacks the first height asked for. */
interface Stall {
  type: string;
  height: number;
  reply: EventReply;
}

export function nodeAt(client: Client, height: number, head = Infinity): Source {
  const older = client.historicNodes?.find(({ before }) => height < before);
  if (older === undefined) return { node: client, head, historic: false };
  return { node: { ...client, accessNode: older.accessNode }, head: older.before - 1, historic: true };
}

/**
 * Works out why a node gave nothing for a height. False if it has not got that far yet, and true, after a pause, if
 * another node at its address may do better. It throws once the retries are spent.
 */
export async function waitOutStall(source: Source, stall: Stall, attempt: number, reading: Reading): Promise<boolean> {
  const { node, head, historic } = source;
  const { type, height, reply } = stall;
  if (reply.root?.ofSpork) throw tooOld(node, stall, reply.root.height);
  if (reply.pastHead && !historic) return false;
  if (!reply.root && isNotFound(reply.refusal)) reading.onRetry?.(reply.refusal);
  const firstIn = async (start: number, end: number): Promise<number | null> =>
    lowestOf(await fetchEventBlocks(node, type, start, end, reading));

  const later = reply.root?.height ?? lowestOf(reply) ?? (await findLater(height, head, firstIn));
  const isLatest = later === null && !historic && head - height < HEIGHTS_A_REQUEST;
  // One empty reply can be a gateway's, so even the latest blocks are asked for twice.
  if (isLatest && attempt >= Math.min(node.retries, 1)) return false;
  if (attempt < node.retries) {
    await sleep(pauseBefore(node, attempt), reading.signal);
    return true;
  }
  if (later === null && historic) {
    const message = `${hostOf(node)} has no events from block ${height} on. Check its \`before\` in historicNodes.`;
    throw new FindKitError("HISTORY_UNAVAILABLE", message, { cause: reply.refusal });
  }
  if (later === null || (await hasEarlier(height, firstIn))) {
    throw behind(node, `lacks the events of block ${height}`, reply.refusal);
  }
  throw tooOld(node, stall, reply.root?.height ?? (await findLowest(height, later, firstIn)));
}

type FirstIn = (start: number, end: number) => Promise<number | null>;

/** Some height above `height` that the node has. It looks back from the head in growing steps, as the last may lag. */
async function findLater(height: number, head: number, firstIn: FirstIn): Promise<number | null> {
  for (let back = 0; head - back > height; back = back * 4 + 1) {
    const found = await firstIn(head - back, head - back);
    if (found !== null) return found;
  }
  return null;
}

/** Whether the node has some block below `height`. The nearest do not tell: a probe may reach a node that lags. */
async function hasEarlier(height: number, firstIn: FirstIn): Promise<boolean> {
  for (let back = 1; back <= height; back *= 2) {
    if ((await firstIn(height - back, height - back)) !== null) return true;
  }
  return false;
}

async function findLowest(lacks: number, has: number, firstIn: FirstIn): Promise<number> {
  while (has - lacks > 1) {
    const middle = Math.floor((lacks + has) / 2);
    if ((await firstIn(middle, middle)) === null) lacks = middle;
    else has = middle;
  }
  return has;
}

function lowestOf({ blocks }: EventReply): number | null {
  return blocks.length === 0 ? null : Math.min(...blocks.map(heightOf));
}

function tooOld(node: Client, { height, reply }: Stall, lowest: number): FindKitError {
  return new FindKitError(
    "HISTORY_UNAVAILABLE",
    `${hostOf(node)} has events only from block ${lowest}, not from ${height}. Start there, or name a node that has ` +
      `the older blocks: historicNodes: [{ accessNode, before: ${lowest} }], or --historic-node ${lowest}=URL.`,
    { cause: reply.refusal },
  );
}
