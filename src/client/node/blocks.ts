import { hasCode, messageOf } from "../../values/error";
import type { Client, ReadOptions } from "../client";
import { throwIfAborted, unlessAborted } from "./abort";
import { isNotFound, notFlow, request } from "./http";
import { behind, isBehind, outlastLag } from "./lag";
import { type SeenBlock, seenBy } from "./seen";

export interface BlockHeader {
  id: string;
  height: number;
}

const LOWER_ANSWERS_TO_DOUBT = 5;

/**
 * The sealed head is never below a write of this client, whichever node answers. Nor does it go back, unless the node
 * keeps giving lower ones and has no such block: one wrong reply must not stand for ever.
 */
export async function latestBlock(
  client: Client,
  state: "sealed" | "final",
  { signal }: ReadOptions = {},
): Promise<BlockHeader> {
  const seen = seenBy(client);
  const { head: earlier, lowerAnswers } = seen;
  const told = await fetchHeader(client, `?height=${state}`, signal);
  if (state === "final") return told;
  for (const write of seen.writes) if (write.id === told.id) write.height = told.height;
  // Calls that overlap count once.
  seen.lowerAnswers = earlier !== null && told.height < earlier.height ? lowerAnswers + 1 : 0;
  if (seen.lowerAnswers >= LOWER_ANSWERS_TO_DOUBT) await forgetFalseHead(client, signal);

  const highest = (...blocks: (BlockHeader | null)[]): BlockHeader =>
    blocks.reduce<BlockHeader>((best, block) => (block !== null && block.height > best.height ? block : best), told);
  const known = (): Promise<BlockHeader> =>
    afterOwnWrites(client, signal, async (written) => highest(written, earlier && seen.head));
  let head = await known();
  if (head !== told && (await forgetRolledBack(client, signal))) head = await known();
  seen.head = highest(head, seen.head);
  return { ...head };
}

/** Whether a node's reply has a whole number here, which it writes as a string. */
export function isHeight(value: unknown): value is string {
  return typeof value === "string" && /^\d{1,15}$/.test(value);
}

/** Null if the node has no block at that height. */
export async function blockIdAt(client: Client, height: number, { signal }: ReadOptions = {}): Promise<string | null> {
  try {
    const header = await fetchHeader(client, `?height=${height}`, signal);
    if (header.height !== height) throw notFlow(client, header);
    return header.id;
  } catch (error) {
    if (isNotFound(error)) return null;
    throw error;
  }
}

/** Gives `read` the highest block that holds a write of this client, and repeats it while it throws `NODE_BEHIND`. */
export function afterOwnWrites<Result>(
  client: Client,
  signal: AbortSignal | undefined,
  read: (written: BlockHeader | null) => Promise<Result>,
): Promise<Result> {
  return outlastLag(client, signal, async () => {
    for (;;) {
      try {
        return await read(await highestWrite(client, signal));
      } catch (error) {
        if (!isBehind(error) || !(await forgetRolledBack(client, signal))) throw error;
      }
    }
  });
}

const EMPTY_SCRIPT = { script: /* @__PURE__ */ btoa("access(all) fun main() {}"), arguments: [] };
const EMULATOR_LACKS_BLOCK = /could not find (entity|block with ID)/;

/**
 * Whether the chain has lost a block that was sealed. Heights cannot tell that from a node that lags. But an emulator
 * is one node, and refuses a script at an unknown block in words of its own.
 */
export async function isRolledBack(client: Client, blockId: string, { signal }: ReadOptions = {}): Promise<boolean> {
  try {
    await request({ ...client, retries: 0 }, `/v1/scripts?block_id=${blockId}`, { body: EMPTY_SCRIPT, signal });
    return false;
  } catch (error) {
    throwIfAborted(signal);
    return EMULATOR_LACKS_BLOCK.test(messageOf(error));
  }
}

async function forgetFalseHead(client: Client, signal: AbortSignal | undefined): Promise<void> {
  const seen = seenBy(client);
  const { head } = seen;
  seen.lowerAnswers = 0;
  if (head === null) return;
  try {
    const { height } = await fetchHeader({ ...client, retries: 0 }, `/${head.id}`, signal);
    if (height === head.height) return;
    for (const write of seen.writes) if (write.id === head.id) write.height = height;
  } catch (error) {
    throwIfAborted(signal);
    // An outage says nothing of the block.
    if (!hasCode(error, "NODE_REFUSED")) return;
  }
  if (seen.head?.id === head.id) seen.head = null;
}

/** True if there was something to forget. */
async function forgetRolledBack(client: Client, signal: AbortSignal | undefined): Promise<boolean> {
  const seen = seenBy(client);
  const lost = new Set<string>();
  for (const id of new Set([...seen.writes, ...(seen.head ? [seen.head] : [])].map((block) => block.id))) {
    if (await isRolledBack(client, id, { signal })) lost.add(id);
  }
  seen.writes = seen.writes.filter(({ id }) => !lost.has(id));
  if (seen.head !== null && lost.has(seen.head.id)) seen.head = null;
  return lost.size > 0;
}

async function highestWrite(client: Client, signal: AbortSignal | undefined): Promise<BlockHeader | null> {
  const seen = seenBy(client);
  const passed = new Set<SeenBlock>();
  let highest: BlockHeader | null = null;
  for (const write of [...seen.writes].reverse()) {
    const height = write.height ?? (await unlessAborted(lookUpHeight(client, write), signal));
    // An older write that is higher is kept beside the newer, since it may be the one that was rolled back.
    if (highest !== null && height <= highest.height) passed.add(write);
    else highest = { id: write.id, height };
  }
  seen.writes = seen.writes.filter((write) => !passed.has(write));
  return highest;
}

/** Reads that start together share the request, so no one caller's signal may end it. */
function lookUpHeight(client: Client, write: SeenBlock): Promise<number> {
  return (write.lookUp ??= fetchHeader(client, `/${write.id}`, undefined).then(
    ({ height }) => (write.height = height),
    (cause: unknown) => {
      write.lookUp = undefined;
      throw isNotFound(cause) ? behind(client, `does not know block ${write.id}, which holds a write`, cause) : cause;
    },
  ));
}

async function fetchHeader(client: Client, which: string, signal: AbortSignal | undefined): Promise<BlockHeader> {
  type Reply = [{ header: { id: string; height: string } }];
  const fits = (reply: Reply): boolean => isHeight(reply[0]?.header?.height) && typeof reply[0].header.id === "string";
  const [{ header }] = await request<Reply>(client, `/v1/blocks${which}`, { signal, fits });
  return { id: header.id, height: Number(header.height) };
}
