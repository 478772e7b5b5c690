import type { Thought } from "../../generated/thoughts";
import type { IdInput } from "../../values/id";

export type ThoughtPage = { items: Thought[]; cursor: bigint | null };

// A thought can hold 40 kB and quote two more, and a node limits the size of a reply.
const THOUGHTS_A_SCRIPT = 25;

/** Loads thoughts a script at a time, in the order given. */
export async function inScripts(
  ids: readonly IdInput[],
  load: (some: IdInput[]) => Promise<(Thought | null)[]>,
): Promise<(Thought | null)[]> {
  const thoughts: (Thought | null)[] = [];
  for (let start = 0; start < ids.length; start += THOUGHTS_A_SCRIPT)
    thoughts.push(...(await load(ids.slice(start, start + THOUGHTS_A_SCRIPT))));
  return thoughts;
}
