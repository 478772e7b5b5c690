import { hasCode } from "../../values/error";
import { isRecord } from "../../values/json";
import type { Client } from "../client";
import { request } from "../node/http";
import { areEvents, type Reading } from "./blocks";
import type { RestEvent } from "./decoding";
import { nodeAt } from "./history";
import { canWaitOut } from "./patience";
import { readHeights, type Selection } from "./range";
import { type EventWindow, twoIds } from "./window";

interface RestResult {
  block_id: string;
  events?: RestEvent[];
}

/** With fewer types, the requests that a survey saves are not worth its large replies. */
const TYPES_WORTH_A_SURVEY = 8;
const POLLS_AFTER_A_FAILED_SURVEY = 30;

/**
 * Reads new blocks over REST, which gives one type a request. For a few blocks it first surveys their transactions'
 * results, at one request a block, and then asks only for the types that occur. A block's list of collections would not
 * do: scheduled transactions are in none.
 */
export class Poller {
  /** The first poll is a catch-up, whose blocks are likely to hold many types. */
  private pollsToSurvey = 1;

  constructor(
    private readonly client: Client,
    private readonly selection: Selection,
    private readonly reading: Reading,
  ) {}

  /** The next window is fetched while the caller works on this one. */
  async *read(from: number, head: number): AsyncGenerator<EventWindow, void> {
    const survey = await this.survey(from, head);
    const { types, fullTypes } = this.selection;
    const selection = { types, fullTypes: survey?.types ?? fullTypes };
    const windows = readHeights(this.client, selection, { from, last: head, head }, this.reading);
    for (let next = await windows.next(); !next.done;) {
      const window = next.value;
      const last = window.cursor - 1;
      if (survey && survey.ids.get(last) !== window.lastBlockId) throw twoIds(this.client, last);
      const following = windows.next();
      following.catch(() => undefined);
      yield window;
      next = await following;
    }
  }

  private async survey(from: number, head: number): Promise<{ types: string[]; ids: Map<number, string> } | null> {
    const { client } = this;
    const { fullTypes } = this.selection;
    const isCheaper = fullTypes.length >= TYPES_WORTH_A_SURVEY && head - from + 1 < fullTypes.length;
    if (this.pollsToSurvey-- > 0 || !isCheaper || nodeAt(client, from).historic) return null;
    const occurring = new Set<string>();
    const ids = new Map<number, string>();
    try {
      for (let height = from; height <= head; height++) {
        const path = `/v1/transaction_results?block_height=${height}`;
        const options = { signal: this.reading.signal, fits: areSealedResults };
        for (const result of await request<RestResult[]>({ ...client, retries: 0 }, path, options)) {
          ids.set(height, result.block_id);
          for (const { type } of result.events ?? []) occurring.add(type);
        }
      }
    } catch (error) {
      // More requests are no answer to a rate limit.
      if (!canWaitOut(error) || hasCode(error, "RATE_LIMITED")) throw error;
      // An older node has no such route.
      this.pollsToSurvey = POLLS_AFTER_A_FAILED_SURVEY;
      return null;
    }
    const types = fullTypes.filter((type) => occurring.has(type));
    // Some type is always read, so that the ids have a second witness.
    return { types: types.length > 0 ? types : fullTypes.slice(0, 1), ids };
  }
}

/** Every block has at least the system's own transaction. */
function areSealedResults(reply: unknown): boolean {
  const isSealed = (result: unknown): boolean =>
    isRecord(result) && result.status === "Sealed" && typeof result.block_id === "string" && areEvents(result.events);
  return Array.isArray(reply) && reply.length > 0 && reply.every(isSealed);
}
