import type { EventData } from "../../../client/generated/events";
import type { Changes } from "../changes";

export interface Context {
  changes: Changes;
  seq: bigint;
  /** The block's time. */
  at: Date;
}

export type Handlers = { [Type in keyof EventData]?: (data: EventData[Type], context: Context) => void };
