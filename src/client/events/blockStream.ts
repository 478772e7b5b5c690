import type { FindKitError } from "../../values/error";
import type { Client } from "../client";
import { notFlow } from "../node/http";
import { streamError, subscribeTo } from "../node/stream";
import { heightOf, isBlockEvents, type RestBlockEvents } from "./blocks";

/** A socket cannot be told to wait, so it is closed on a reader that falls this far behind. */
const MOST_HELD = 200;

/** One connection to a node's stream of sealed blocks. It holds them, with no height missing, until they are dropped. */
export class BlockStream {
  held: RestBlockEvents[] = [];
  /** Whether a block has come. */
  isLive = false;
  failure: FindKitError | null = null;
  readonly openedAt = performance.now();
  heardAt = this.openedAt;
  readonly close: () => void;

  constructor(
    private readonly client: Client,
    private readonly fullTypes: string[],
    private nextHeight: number,
    private readonly onChange: () => void,
  ) {
    // With a message for every block, a gap in the heights shows at once.
    const settings = { event_types: fullTypes, start_block_height: `${nextHeight}`, heartbeat_interval: "1" };
    this.close = subscribeTo(client, "events", settings, {
      onPayload: (payload) => this.receive(payload),
      onFailure: (error) => this.fail(error),
    });
  }

  dropBelow(height: number): void {
    this.held = this.held.filter((block) => heightOf(block) >= height);
  }

  /** What it holds can still be read. */
  fail(error: FindKitError): void {
    this.failure ??= error;
    this.close();
    this.onChange();
  }

  private receive(block: unknown): void {
    const { client } = this;
    if (!isBlockEvents(block)) return this.fail(notFlow(client, block));
    if (heightOf(block) !== this.nextHeight) {
      return this.fail(streamError(client, "UNEXPECTED_RESPONSE", `did not go on with block ${this.nextHeight}`));
    }
    if (this.held.length >= MOST_HELD) {
      return this.fail(streamError(client, "NODE_UNAVAILABLE", `was closed with ${MOST_HELD} blocks unread`));
    }
    this.held.push({ ...block, events: block.events?.filter(({ type }) => this.fullTypes.includes(type)) });
    this.nextHeight++;
    this.isLive = true;
    this.heardAt = performance.now();
    this.onChange();
  }
}
