import { type FindKitError, hasCode, invalid, quote } from "../../values/error";
import { checkCount, type Client, type ReadOptions } from "../client";
import { Bell, sleep } from "../node/abort";
import { latestBlock } from "../node/blocks";
import { pauseBefore } from "../node/http";
import { heightOf, type Reading } from "./blocks";
import type { BlockStream } from "./blockStream";
import { completeBlocks, isFromEmulator } from "./emulatorStream";
import { canWaitOut } from "./patience";
import { Poller } from "./polling";
import type { Selection } from "./selection";
import { Span } from "./span";
import { StreamKeeper, type StreamState } from "./streamKeeper";
import { type EventWindow, toWindow, twoIds } from "./window";

export interface FollowSettings {
  /** Milliseconds between looks at the head while it polls, and after a failure. Default 1,000. */
  interval?: number;
  /** False makes it only poll, with every request through `fetch`. Default true. */
  stream?: boolean;
  /** Hears when the node's WebSocket starts to bring the events, and when it stops. Nothing is missed either way. */
  onStream?: (state: StreamState) => void;
}

export interface Position {
  /** The first height that has not been read. */
  nextHeight: number;
  lastBlockId: string | null;
}

interface FollowerOptions extends FollowSettings, ReadOptions {
  onError?: (error: FindKitError) => void;
  /** Throws if the chain no longer has the position's block. Without it, only heights count. */
  checkChain?: (position: Position, options: ReadOptions) => Promise<void>;
}

export interface Step {
  /** Null for a step that only says that all is well, of which there is about one an interval. */
  window: EventWindow | null;
  head: number;
  /** All that was sealed at this `performance.now()` is at or below `head`. */
  lookedAt: number;
  /** A poll has just found that the node has no events yet for its latest blocks. */
  isShort: boolean;
}

/** How long a stream may be silent before the head is looked at. */
const SILENCE_MS = 5000;
/** A stream that talks can lag too, so the head is looked at after this many silences in any case. */
const SILENCES_A_LOOK = 3;

export function checkSettings({ interval = 1000, stream = true }: FollowSettings): {
  interval: number;
  stream: boolean;
} {
  if (typeof stream !== "boolean") throw invalid(`stream is ${quote(stream)}. Give true or false.`);
  return { interval: checkCount("interval", interval), stream };
}

/** Sealed events from a position on, each once and in order: from the node's stream where it can, or else by polling. */
export class Follower {
  private readonly bell = new Bell();
  private readonly ending = new AbortController();
  private readonly interval: number;
  private readonly silence: number;
  private readonly reading: Reading;
  private readonly poller: Poller;
  private readonly keeper: StreamKeeper | null;
  private head = -1;
  private wantsLook = true;
  private lookedAt = -Infinity;
  private behindSince = 0;
  private cannotPoll = false;

  constructor(
    private readonly client: Client,
    private readonly selection: Selection,
    private position: Position,
    private readonly options: FollowerOptions,
  ) {
    const { interval, stream } = checkSettings(options);
    this.interval = interval;
    this.silence = Math.min(SILENCE_MS, client.requestTimeout / 3);
    this.reading = { span: new Span(), signal: this.ending.signal, onRetry: options.onError };
    this.poller = new Poller(client, selection, this.reading);
    const keeping = {
      grace: this.silence / 2,
      firstPause: Math.max(interval, 1),
      onChange: () => this.bell.ring(),
      onFallBack: () => this.hurry(),
      onStream: options.onStream,
    };
    this.keeper = stream ? new StreamKeeper(client, selection.fullTypes, keeping) : null;
  }

  /** Makes it look at the head now. */
  hurry(): void {
    this.wantsLook = true;
    this.bell.ring();
  }

  /** Ends quietly on the signal, and throws only what waiting cannot cure. */
  async *steps(): AsyncGenerator<Step, void> {
    const { signal, onError } = this.options;
    const end = (): void => {
      this.ending.abort();
      this.keeper?.stream?.close();
      this.bell.ring();
    };
    signal?.addEventListener("abort", end);
    try {
      for (let lackedHistory = false; !signal?.aborted;) {
        try {
          yield* this.round();
          lackedHistory = false;
        } catch (error) {
          if (signal?.aborted) return;
          // One odd reply can say so too.
          if (hasCode(error, "HISTORY_UNAVAILABLE") && !lackedHistory) {
            lackedHistory = true;
            await sleep(pauseBefore(this.client, 0), signal).catch(() => undefined);
            continue;
          }
          if (!canWaitOut(error)) throw error;
          onError?.(error);
        }
        await this.rest();
      }
    } finally {
      signal?.removeEventListener("abort", end);
      end();
    }
  }

  private async *round(): AsyncGenerator<Step, void> {
    const { keeper } = this;
    if (keeper?.stream) yield* this.drain(keeper, keeper.stream);
    if (this.wantsLook || this.isStreamInDoubt()) await this.look();
    const { head, behindSince, cannotPoll } = this;
    keeper?.tend({ nextHeight: this.position.nextHeight, head, behindSince, cannotPoll });
    const mustPoll = !keeper?.isTrusted && this.position.nextHeight <= head;
    if (mustPoll) yield* this.poll(head);
    yield { ...this.stepOf(null), isShort: mustPoll && this.position.nextHeight <= head };
  }

  private async rest(): Promise<void> {
    const isStreaming = this.keeper?.isTrusted;
    const wasRung = await this.bell.wait(isStreaming ? Math.min(this.interval, this.silence / 2) : this.interval);
    if (!wasRung && !isStreaming) this.wantsLook = true;
  }

  private isStreamInDoubt(): boolean {
    const stream = this.keeper?.stream;
    if (!stream) return false;
    const [now, limit] = [performance.now(), Math.max(this.silence, this.interval)];
    return now - Math.max(stream.heardAt, this.lookedAt) >= limit || now - this.lookedAt >= limit * SILENCES_A_LOOK;
  }

  private async look(): Promise<void> {
    const began = performance.now();
    const { nextHeight, lastBlockId } = this.position;
    this.wantsLook = false;
    try {
      const head = await latestBlock(this.client, "sealed", this.reading);
      // Where there are new blocks, the chain is checked as they are read.
      if (head.height < nextHeight && head.id !== lastBlockId) await this.checkChain();
      if (this.head < nextHeight) this.behindSince = performance.now();
      this.head = head.height;
      this.lookedAt = began;
    } catch (error) {
      this.wantsLook = true;
      throw error;
    }
  }

  private async *poll(head: number): AsyncGenerator<Step, void> {
    this.cannotPoll = true;
    for await (const window of this.poller.read(this.position.nextHeight, head)) {
      // After the window is read, so that no rollback falls between the two.
      await this.checkChain();
      yield this.advance(window);
    }
    this.cannotPoll = false;
  }

  /** Whatever is wrong with a stream's blocks ends only that stream. */
  private async *drain(keeper: StreamKeeper, stream: BlockStream): AsyncGenerator<Step, void> {
    const { client } = this;
    const { nextHeight } = this.position;
    const lastBlockId = this.options.checkChain ? this.position.lastBlockId : null;
    try {
      const overlap = stream.held.find((block) => heightOf(block) === nextHeight - 1);
      if (overlap && lastBlockId !== null && overlap.block_id !== lastBlockId) throw twoIds(client, nextHeight - 1);
      stream.dropBelow(nextHeight);
      const sent = [...stream.held];
      const last = sent.at(-1);
      if (last === undefined) return;
      const blocks = isFromEmulator(client, last)
        ? await completeBlocks(client, sent, lastBlockId, this.reading)
        : sent;
      const window = blocks && (await toWindow(client, blocks, this.selection.types));
      this.head = Math.max(this.head, heightOf(last));
      if (window === null) return yield* this.poll(heightOf(last));
      keeper.noteAdvance();
      yield this.advance(window);
      stream.dropBelow(this.position.nextHeight);
    } catch (error) {
      if (!canWaitOut(error)) throw error;
      stream.dropBelow(Infinity);
      stream.fail(error);
    }
  }

  private async checkChain(): Promise<void> {
    await this.options.checkChain?.(this.position, this.reading);
  }

  private advance(window: EventWindow): Step {
    this.position = { nextHeight: window.cursor, lastBlockId: window.lastBlockId };
    return this.stepOf(window);
  }

  private stepOf(window: EventWindow | null): Step {
    return { window, head: this.head, lookedAt: this.lookedAt, isShort: false };
  }
}
