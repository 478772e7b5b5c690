import { build, type Script } from "../../../client/cadence/source";
import type { Client } from "../../../client/client";
import type { Changes } from "../changes";
import type { Sql } from "../database/database";
import type { Question } from "../upkeep/question";
import type { Part } from "./marks";

export const HOUR_MS = 3_600_000;

export interface Writing {
  sql: Sql;
  /** They are written afterwards. */
  changes: Changes;
  /** The answers are no older than this block. */
  height: number;
}

/** How one part of the public .find is read, for many keys at once. */
export interface Reader<Answer = unknown> {
  part: Part;
  /** Keys in a script. */
  most: number;
  /** How often each key is read again, for what changes with no event. */
  roundMs: number;
  /** Events tell of every change, so a round takes only the keys that have failed. */
  isReadOnce?: boolean;
  /** One that nothing else leads to. */
  firstKey?: string;
  ask(client: Client, keys: string[], sql: Sql): Promise<Question<Answer>>;
  /** Gets only the answers that may differ from the last. */
  write(found: [key: string, answer: Answer][], writing: Writing): Promise<void> | void;
  /** For a key whose script aborts with no other. Without it, the index keeps what it has. */
  giveUp?(key: string, writing: Writing): Promise<void> | void;
  /** What `onError` hears when that happens. Most often it is the account's own doing, and nothing is said. */
  warning?: string;
}

export function asking<Args, Answer>(
  script: Script<Args, Answer[]>,
  argsOf: (keys: string[], sql: Sql) => Args | Promise<Args>,
): Reader<Answer>["ask"] {
  return async (client, keys, sql) => ({
    script: build(client, script, await argsOf(keys, sql)),
    decode: script.decode,
  });
}
