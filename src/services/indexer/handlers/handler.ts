import type { BlockEvent } from "../../../client/events/range";
import type { EventData } from "../../../client/generated/events";
import type { Changes } from "../changes";
import type { Sql } from "../database/database";

export interface Context {
  changes: Changes;
  seq: bigint;
  /** The block's time. */
  at: Date;
  /** The public .find's own event, which was translated. */
  source?: BlockEvent["source"];
}

export type Handlers = { [Type in keyof EventData]?: (data: EventData[Type], context: Context) => void };

/** How a deployment's events are written. */
export interface Handling {
  handlers: Handlers;
  /** What else follows, once the changes of the events from `firstSeq` on are written. */
  derive?(sql: Sql, changes: Changes, firstSeq: bigint): Promise<void>;
}
