import type { FindKit } from "findkit";

const PATIENCE_MS = 5000;
const POLL_MS = 150;

/** Waits until searches know of all that is sealed now. It never fails: a write has succeeded whatever the index does. */
export async function untilIndexed(kit: FindKit): Promise<void> {
  const signal = AbortSignal.timeout(PATIENCE_MS);
  try {
    const head = await kit.events.head({ signal });
    for (;;) {
      const { height = 0 } = (await (await fetch(`${kit.client.api}/ready`, { signal })).json()) as { height?: number };
      if (height >= head) return;
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    }
  } catch (error) {
    console.warn("Searches may not show the last write yet.", error);
  }
}
