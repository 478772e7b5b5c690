import type { Client } from "../client";

export interface SeenBlock {
  id: string;
  /** A transaction's result names only the id, so this is looked up when a read first needs it. */
  height?: number;
  lookUp?: Promise<number>;
}

/** What one kit, and those made from it by `as`, know to be sealed. */
export interface Seen {
  /** The blocks of its writes, oldest first. */
  writes: SeenBlock[];
  /** The highest sealed head that a node has told it. */
  head: { id: string; height: number } | null;
  /** How many answers in a row have been below `head`. */
  lowerAnswers: number;
  /** Whether one of its writes added or changed a contract. */
  changedCode: boolean;
}

const memories = new WeakMap<object, Map<string, Seen>>();

export function seenBy(client: Client): Seen {
  const key = client.family ?? client;
  const byNode = memories.get(key) ?? new Map<string, Seen>();
  const seen = byNode.get(client.accessNode) ?? { writes: [], head: null, lowerAnswers: 0, changedCode: false };
  memories.set(key, byNode.set(client.accessNode, seen));
  return seen;
}

/** From now on, no read of this client is from before the block. */
export function noteWrite(client: Client, blockId: string | undefined, events: { type: string }[] = []): void {
  const seen = seenBy(client);
  seen.changedCode ||= events.some(({ type }) => type.startsWith("flow.AccountContract"));
  if (blockId && !seen.writes.some(({ id }) => id === blockId)) seen.writes.push({ id: blockId });
}
