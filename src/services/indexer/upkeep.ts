import type { Client } from "../../client/client";
import type { Writer } from "./database/database";

export interface Upkeep {
  /** Call it at the head, between writes. It paces itself, and usually returns at once. `height` is the last indexed. */
  run(options: { signal: AbortSignal; height: number }): Promise<void>;
}

type Chore = (client: Client, writer: Writer, options: { signal: AbortSignal; height: number }) => Promise<void>;

const CHORES: Chore[] = [];

/** The work that following events leaves undone. */
export function createUpkeep(client: Client, writer: Writer): Upkeep {
  return {
    async run(options) {
      for (const chore of CHORES) await chore(client, writer, options);
    },
  };
}
