import type { Client } from "../../client/client";
import { Follower, type FollowSettings, type Step } from "../../client/events/follower";
import { canWaitOut } from "../../client/events/patience";
import type { Selection } from "../../client/events/range";
import { type EventWindow, leftOut } from "../../client/events/window";
import { sleep } from "../../client/node/abort";
import { behind } from "../../client/node/lag";
import { FindKitError, messageOf } from "../../values/error";
import { advanceCheckpoint, assertSameChain, type Checkpoint, noteHead } from "./checkpoint";
import type { Database } from "./database/database";
import { type DevnetClock, devnetClock } from "./devnetClock";
import type { Indexing } from "./indexing";
import { ingest } from "./ingest";
import { isClosed, type LockedWriter } from "./lockedWriter";
import { learnDeployHeight, resume } from "./start";
import { createUpkeep, type Upkeep } from "./upkeep";
import { Waiters } from "./waiters";

export interface IndexerOptions extends FollowSettings {
  database: Database;
  /** For a new database: the first height to index. By default that of the deployment. The public .find needs one. */
  from?: number;
  onProgress?: (progress: { height: number; head: number; events: number }) => void;
  /** Hears of each failure of the node or the database that is being waited out, and of each event that is left out. */
  onError?: (error: FindKitError) => void;
}

const ANALYZE_AFTER_EVENTS = 5000;
const READ_TABLES =
  "profiles, identities, credentials, names, generations, follows, thoughts, thought_tags, orders, sales, " +
  "drops, pack_activity, series, mints";
/** A node's events can always be a few blocks behind its head. */
const AT_HEAD_BLOCKS = 10;
const LONGEST_PAUSE_MS = 5000;

/** One life of an indexer: it writes each window of events, and tends the index between them. */
export class Run {
  readonly stopping = new AbortController();
  private readonly signal = this.stopping.signal;
  /** For requests that hold up new blocks, and that the next step repeats anyway. */
  private readonly oneTry: Client;
  private readonly clock: DevnetClock;
  private upkeep: Upkeep;
  private follower: Follower | undefined;
  private nextHeight = 0;
  private readonly waiters = new Waiters();
  private askedDeployHeight = false;
  private tendedAt = -Infinity;
  private failures = 0;
  private readonly written = { events: 0, whenAnalyzed: 0 };

  constructor(
    private readonly client: Client,
    private readonly indexing: Indexing,
    private readonly selection: Selection,
    private readonly writer: LockedWriter,
    private readonly options: IndexerOptions & { interval: number },
  ) {
    this.oneTry = { ...client, retries: 0 };
    this.clock = devnetClock(this.oneTry, writer, indexing);
    this.upkeep = createUpkeep(this.oneTry, writer, indexing);
  }

  /** Throws if the indexer can never work. What cannot be told now is asked again once it runs. */
  async check(): Promise<void> {
    await this.attempt(async () => {
      await assertSameChain(this.oneTry, await resume(this.oneTry, this.writer, this.options.from, {}), {});
      await this.learnDeployHeight();
    });
  }

  caughtUp(): Promise<void> {
    const waiting = this.waiters.add();
    this.follower?.hurry();
    return waiting;
  }

  /** After a failed write nobody knows if it was committed, so each pass starts from the stored checkpoint. */
  async follow(): Promise<void> {
    const { signal, writer, options } = this;
    while (!signal.aborted) {
      try {
        await writer.recover();
        await this.followFrom(await resume(this.client, writer, options.from, { signal }));
      } catch (error) {
        if (signal.aborted) return;
        if (!canWaitOut(error) || isClosed(error)) throw error;
        options.onError?.(error);
        const pause = Math.min(Math.max(options.interval, 1) * 2 ** this.failures++, LONGEST_PAUSE_MS);
        await sleep(pause, signal).catch(() => undefined);
        this.upkeep = createUpkeep(this.oneTry, writer, this.indexing);
      }
    }
  }

  private async followFrom(checkpoint: Checkpoint): Promise<void> {
    const { client, signal } = this;
    const { interval, stream, onStream, onError } = this.options;
    this.nextHeight = checkpoint.nextHeight;
    this.follower = new Follower(client, this.selection, checkpoint, {
      interval,
      stream,
      onStream,
      onError,
      signal,
      checkChain: (position, options) => assertSameChain(client, position, options),
    });
    for await (const step of this.follower.steps()) {
      if (signal.aborted) return;
      this.waiters.noteHead(step);
      await (step.window === null ? this.tend(step) : this.write(step.window, step.head));
    }
  }

  private async write(window: EventWindow, head: number): Promise<void> {
    const { items, cursor, lastBlockId, undecoded } = window;
    await this.writer.transaction(async (sql) => {
      await ingest(sql, items, this.indexing);
      await advanceCheckpoint(sql, this.nextHeight, { nextHeight: cursor, lastBlockId }, head);
    });
    this.nextHeight = cursor;
    this.failures = 0;
    for (const event of undecoded) if (!this.indexing.canSpare(event)) this.options.onError?.(leftOut(event));
    this.options.onProgress?.({ height: cursor - 1, head, events: items.length });
    await this.analyzeAfter(items.length);
  }

  /** PGlite gathers no statistics by itself, and PostgreSQL too late for a first load. */
  private async analyzeAfter(events: number): Promise<void> {
    const { written } = this;
    written.events += events;
    if (written.events < Math.max(ANALYZE_AFTER_EVENTS, written.whenAnalyzed * 3)) return;
    written.whenAnalyzed = written.events;
    await this.writer.transaction((sql) => sql.exec(`analyze ${READ_TABLES}`));
  }

  /** The work between blocks. */
  private async tend({ head, isShort }: Step): Promise<void> {
    const { signal, options } = this;
    const height = this.nextHeight - 1;
    const served = this.waiters.upTo(height);
    if (isShort) options.onError?.(behind(this.client, "has no events yet for its latest blocks"));
    if (served.length === 0 && performance.now() - this.tendedAt < options.interval / 2) return;
    this.tendedAt = performance.now();
    await this.writer.transaction((sql) => noteHead(sql, head));
    if (height >= head) this.failures = 0;
    const isCurrent = await this.attempt(async () => {
      await this.clock.sync({ height, isUrgent: served.length > 0, signal });
      await this.learnDeployHeight();
    });
    if (head - height <= AT_HEAD_BLOCKS) await this.attempt(() => this.upkeep.run({ signal, height }));
    if (!isCurrent) return;
    for (const waiter of served) {
      if (await this.writer.transaction((sql) => this.indexing.isSettled(sql, waiter.height))) waiter.resolve();
    }
  }

  private async learnDeployHeight(): Promise<void> {
    if (!this.askedDeployHeight) await learnDeployHeight(this.oneTry, this.writer, { signal: this.signal });
    this.askedDeployHeight = true;
  }

  /** For work whose failure must not hold up the events. False if it failed, and `onError` has heard why. */
  private async attempt(work: () => Promise<void>): Promise<boolean> {
    try {
      await work();
      return true;
    } catch (cause) {
      // A script's result can be anything, and so can what decoding it throws.
      const error =
        cause instanceof FindKitError
          ? cause
          : new FindKitError("UNEXPECTED_RESPONSE", `Reading the chain failed (${messageOf(cause)}).`, { cause });
      if (!canWaitOut(error)) throw error;
      this.options.onError?.(error);
      return false;
    }
  }
}
