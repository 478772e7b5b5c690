import { FindKitError, hasCode } from "../../values/error";
import type { Client } from "../client";
import { sleep } from "./abort";

const FIRST_PAUSE_MS = 50;
const LONGEST_PAUSE_MS = 1000;

/** A provider's URL can hold an API key, so messages name only the host. */
export function hostOf(client: Client): string {
  return new URL(client.accessNode).host;
}

export function behind(client: Client, lacks: string, cause?: unknown): FindKitError {
  return new FindKitError("NODE_BEHIND", `${hostOf(client)} ${lacks}. Try again, or use another node.`, { cause });
}

export function isBehind(error: unknown): error is FindKitError {
  return hasCode(error, "NODE_BEHIND");
}

/** Repeats `attempt` while the node is behind, for as long as one request may take. */
export async function outlastLag<Result>(
  client: Client,
  signal: AbortSignal | undefined,
  attempt: () => Promise<Result>,
): Promise<Result> {
  const deadline = performance.now() + client.requestTimeout;
  for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(pause * 1.5, LONGEST_PAUSE_MS)) {
    try {
      return await attempt();
    } catch (error) {
      if (!isBehind(error) || performance.now() + pause > deadline) throw error;
    }
    await sleep(pause, signal);
  }
}
