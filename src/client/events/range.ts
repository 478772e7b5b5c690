import { FindKitError, quote } from "../../values/error";
import type { Client, ReadOptions } from "../client";
import { sleep } from "../node/abort";
import { afterOwnWrites, latestBlock } from "../node/blocks";
import { pauseBefore } from "../node/http";
import { behind, outlastLag } from "../node/lag";
import { fetchEventBlocks, heightOf, type Reading, type RestBlockEvents } from "./blocks";
import type { EventType } from "./decoding";
import { nodeAt, type Source, waitOutStall } from "./history";
import { canWaitOut, outlastBadReplies } from "./patience";
import { checkTypes, type Selection } from "./selection";
import { Span } from "./span";
import { type EventWindow, toWindow } from "./window";

export { checkTypes, type Selection };
export type { BlockEvent, EventWindow } from "./window";

/**
 * Reads from `from` up to `to` or the sealed head, a window at a time, and leaves out no block. It ends early only if
 * the node has not got to the last blocks, and this client wrote in none of them.
 */
export async function* readWindows<Type extends EventType>(
  client: Client,
  types: readonly Type[],
  { from, to = Infinity, signal }: { from: number; to?: number } & ReadOptions,
): AsyncGenerator<EventWindow<Type>, void> {
  const selection = checkTypes(client, types);
  checkHeight("from", from);
  if (to !== Infinity) checkHeight("to", to);
  // A real node refuses a start past its head.
  const head = (await outlastBadReplies(client, signal, () => latestBlock(client, "sealed", { signal }))).height;
  const windows = readHeights(
    client,
    selection,
    { from, last: Math.min(to, head), head },
    { span: new Span(), signal },
  );
  yield* windows as AsyncGenerator<EventWindow<Type>, void>;
}

/** The same, for a caller that knows the head. */
export async function* readHeights(
  client: Client,
  selection: Selection,
  { from, last, head }: { from: number; last: number; head: number },
  reading: Reading,
): AsyncGenerator<EventWindow, void> {
  const { signal, span } = reading;
  const written = await afterOwnWrites(client, signal, async (block) => block?.height ?? -1);
  for (let start = from; start <= last;) {
    const source = nodeAt(client, start, head);
    const end = Math.min(start + span.heights - 1, last, source.head);
    const window = await outlastLag(client, signal, async () => {
      const read = await readWindow(source, selection, start, end, reading);
      if (read === null && start <= written) throw behind(client, `has no events yet for block ${start}`);
      return read;
    });
    if (window === null) return;
    yield window;
    start = window.cursor;
  }
}

/** Null if the node has not got to `start` yet. Replies that disagree or do not decode are asked for again. */
async function readWindow(
  source: Source,
  { types, fullTypes }: Selection,
  start: number,
  end: number,
  reading: Reading,
): Promise<EventWindow | null> {
  const { node } = source;
  for (let attempt = 0; ; attempt++) {
    const blocks = await readBlocks(source, fullTypes, start, end, reading);
    try {
      return blocks && (await toWindow(node, blocks, types));
    } catch (error) {
      if (!canWaitOut(error) || attempt >= node.retries) throw error;
      reading.onRetry?.(error);
    }
    await sleep(pauseBefore(node, attempt), reading.signal);
  }
}

/** The blocks from `start` on that the node gives for every type, once for each. */
async function readBlocks(
  source: Source,
  fullTypes: string[],
  start: number,
  wantedEnd: number,
  reading: Reading,
): Promise<RestBlockEvents[] | null> {
  let end = wantedEnd;
  const all: RestBlockEvents[] = [];
  for (const type of fullTypes) {
    // A node leaves out what it lacks without a word, but lists empty blocks, so only a listed height has been read.
    const blocks = new Map<number, RestBlockEvents>();
    let next = start;
    for (let attempt = 0; next <= end;) {
      const asked = next;
      const reply = await fetchEventBlocks(source.node, type, asked, end, reading);
      for (const block of reply.blocks) blocks.set(heightOf(block), block);
      while (next <= end && blocks.has(next)) next++;
      if (next > asked) continue;
      // What is whole is handed over first, and the next window starts at the gap.
      if (next > start) break;
      if (!(await waitOutStall(source, { type, height: start, reply }, attempt++, reading))) return null;
    }
    end = next - 1;
    all.push(...blocks.values());
  }
  return all.filter((block) => heightOf(block) <= end);
}

export function checkHeight(name: string, height: number): void {
  if (!Number.isSafeInteger(height) || height < 0) {
    throw new FindKitError("INVALID_ARGUMENT", `${name} is ${quote(height)}. Give a block height.`);
  }
}
