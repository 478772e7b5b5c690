import type { FindKitError } from "../../values/error";
import type { Client } from "../client";
import { streamError } from "../node/stream";
import { BlockStream } from "./blockStream";
import { nodeAt } from "./history";

export interface StreamState {
  /** Whether events come over the node's WebSocket. While they do not, they are polled for. */
  live: boolean;
  /** Why they do not. */
  error?: FindKitError;
}

interface KeeperOptions {
  /** Milliseconds that a stream may owe a sealed block. */
  grace: number;
  /** Milliseconds before the first new try after a failure. */
  firstPause: number;
  onChange(): void;
  /** A stream that was bringing blocks has been given up, and polling has to take over. */
  onFallBack(): void;
  onStream?: (state: StreamState) => void;
}

/** Where the reader is. */
interface Progress {
  nextHeight: number;
  head: number;
  /** When the reader learned of blocks that it has not had since. */
  behindSince: number;
  /** Then the stream is worth a try from any distance: it may carry a block that is too large for a reply. */
  cannotPoll: boolean;
}

/** From further back than this, polling is quicker: it takes 250 blocks at a time. */
const NEAR_BLOCKS = 50;
const LONGEST_PAUSE_MS = 30_000;

/** Decides when to open a stream, when to give one up, and when to try again. */
export class StreamKeeper {
  stream: BlockStream | null = null;
  private hasAdvanced = false;
  private failures = 0;
  private retryAt = 0;
  private told: boolean | undefined;

  constructor(
    private readonly client: Client,
    private readonly fullTypes: string[],
    private readonly options: KeeperOptions,
  ) {}

  /** After a failure, polling goes on until the next stream has shown that it works. */
  get isTrusted(): boolean {
    return this.stream?.failure === null && (this.stream.isLive || this.failures === 0);
  }

  /** The reader has taken new blocks from the stream. */
  noteAdvance(): void {
    this.hasAdvanced = true;
    this.failures = 0;
    this.tell({ live: true });
  }

  tend(progress: Progress): void {
    const { stream, client } = this;
    if (stream !== null) {
      const failure = stream.failure ?? this.faultOf(stream, progress);
      if (failure !== null) this.giveUp(stream, failure);
      else if (stream.isLive) this.tell({ live: true });
    }
    const { nextHeight, head, cannotPoll } = progress;
    // It starts with the block that was read last, which shows at once that it works, and on which chain.
    const start = Math.max(nextHeight - 1, 0);
    const isInReach = start <= head && (head - start <= NEAR_BLOCKS || cannotPoll) && !nodeAt(client, start).historic;
    if (this.stream !== null || !isInReach || performance.now() < this.retryAt) return;
    this.stream = new BlockStream(client, this.fullTypes, start, this.options.onChange);
    this.hasAdvanced = false;
  }

  /** A socket can stay open and bring nothing, or too little. */
  private faultOf(stream: BlockStream, { nextHeight, head, behindSince }: Progress): FindKitError | null {
    const { client } = this;
    const now = performance.now();
    const isOverdue = stream.held.length === 0 && now - Math.max(behindSince, stream.heardAt) >= this.options.grace;
    if (nextHeight <= head && isOverdue) return streamError(client, "TIMEOUT", `did not send block ${nextHeight}`);
    if (!stream.isLive && now - stream.openedAt >= client.requestTimeout) {
      return streamError(client, "TIMEOUT", `gave no answer in ${client.requestTimeout} ms`);
    }
    if (!this.hasAdvanced || head - nextHeight <= 2 * NEAR_BLOCKS) return null;
    return streamError(client, "NODE_BEHIND", `is ${head - nextHeight + 1} blocks behind`);
  }

  private giveUp(stream: BlockStream, error: FindKitError): void {
    stream.close();
    this.stream = null;
    // One that worked and then broke is replaced at once, which is far cheaper than a poll.
    const wasSound = this.hasAdvanced && stream.failure !== null;
    if (!wasSound) {
      const pause = Math.min(this.options.firstPause * 2 ** this.failures++, LONGEST_PAUSE_MS);
      this.retryAt = performance.now() + pause;
      if (stream.isLive) this.options.onFallBack();
    }
    this.tell({ live: false, error });
  }

  private tell(state: StreamState): void {
    if (state.live === this.told) return;
    this.told = state.live;
    this.options.onStream?.(state);
  }
}
