import { setTimeout as sleep } from "node:timers/promises";

/** Waits until `holds` is true. Only the test's own time limit ends the wait. */
export async function until(holds: () => unknown): Promise<void> {
  while (!(await holds())) await sleep(5, undefined, { ref: false });
}
