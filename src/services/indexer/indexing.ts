import type { Script } from "../../client/cadence/source";
import type { Client } from "../../client/client";
import type { UndecodedEvent } from "../../client/events/window";
import type { Sql } from "./database/database";
import type { Handling } from "./handlers/handler";
import type { Chore } from "./upkeep/chore";

/** All that differs between an index of findkit's contracts and one of the public .find. */
export interface Indexing extends Handling {
  /** The client, with the address of each contract that the scripts import. */
  clientFor(client: Client): Client;
  chores(client: Client): Chore[];
  /** Reads the time that the contracts see. */
  clock: Script<Record<string, never>, Date>;
  /** Whether the chores have read what the events up to `height` left untold. */
  isSettled(sql: Sql, height: number): Promise<boolean>;
  /** Whether the index stays true without an event that could not be decoded. */
  canSpare(event: UndecodedEvent): boolean;
}
