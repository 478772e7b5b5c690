import type { Sql } from "../database/database";

/** When a chore is asked for work. */
export interface Moment {
  /** The last indexed one. */
  height: number;
  /** Milliseconds on a clock that never goes back. */
  time: number;
}

/** What to write once the node has answered. */
export type Outcome = (sql: Sql) => Promise<void>;

/** A question for the node. It runs while the indexer goes on writing. */
export interface Errand {
  requests: number;
  ask(signal: AbortSignal): Promise<Outcome>;
}

export interface Chore {
  /** Whether `plan` is worth a transaction now. */
  isDue(moment: Moment): boolean;
  /** Null if there is nothing to ask. */
  plan(sql: Sql, moment: Moment): Promise<Errand | null>;
}

/** For a chore that has caught up: nothing changes without a new block, and it need not look at each. */
export class Rest {
  private since: Moment | null = null;

  constructor(private readonly milliseconds: number) {}

  begin(moment: Moment): void {
    this.since = moment;
  }

  isOver({ height, time }: Moment): boolean {
    return this.since === null || (height !== this.since.height && time - this.since.time >= this.milliseconds);
  }
}
