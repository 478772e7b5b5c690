import { FindKitError } from "../../values/error";
import type { Client } from "../client";
import { sleep } from "../node/abort";
import { pauseBefore } from "../node/http";
import { behind, hostOf } from "../node/lag";
import { type EventReply, fetchEventBlocks, HEIGHTS_A_REQUEST } from "./blocks";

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
export async function waitOutStall(
  source: Source,
  stall: Stall,
  attempt: number,
  signal: AbortSignal | undefined,
): Promise<boolean> {
  const { node, head, historic } = source;
  const { type, height, reply } = stall;
  if (reply.root?.ofSpork) throw tooOld(node, stall, reply.root.height);
  if (reply.pastHead && !historic) return false;
  const firstIn = async (start: number, end: number): Promise<number | null> =>
    lowestOf(await fetchEventBlocks(node, type, start, end, signal));

  const later = reply.root?.height ?? lowestOf(reply) ?? (await findLater(height, head, firstIn));
  if (later === null && !historic && head - height < HEIGHTS_A_REQUEST) return false;
  if (attempt < node.retries) {
    await sleep(pauseBefore(node, attempt), signal);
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
  return blocks.length === 0 ? null : Math.min(...blocks.map((block) => Number(block.block_height)));
}

function tooOld(node: Client, { height, reply }: Stall, lowest: number): FindKitError {
  return new FindKitError(
    "HISTORY_UNAVAILABLE",
    `${hostOf(node)} has events only from block ${lowest}, not from ${height}. Start there, or name a node that has ` +
      `the older blocks: historicNodes: [{ accessNode, before: ${lowest} }], or --historic-node ${lowest}=URL.`,
    { cause: reply.refusal },
  );
}
