import type { Client } from "../../../client/client";
import type { RestBlockEvents } from "../../../client/events/blocks";
import { decodeOtherEvent } from "../../../client/events/decoding";
import { request } from "../../../client/node/http";
import { type Chore, Rest } from "./chore";
import { CHECKED, doubtMoved } from "./doubts";
import { LISTINGS_A_CHECK } from "./listings";

/** Moves from further back are left to the round. */
const MOST_BLOCKS = 200;

const WATCHES = {
  Withdrawn: { restMs: 8000, concerns: "o.listed" },
  Deposited: { restMs: 16_000, concerns: "o.dead_reason = 'assetGone'" },
};

/**
 * Every NFT emits the standard's events as it moves, which says whom to check first in a book too large to check at once.
 * They are only hints, so blocks that the node does not give are left to the round.
 */
export function transferChores(client: Client): Chore[] {
  return [transferChore(client, "Withdrawn"), transferChore(client, "Deposited")];
}

function transferChore(client: Client, event: keyof typeof WATCHES): Chore {
  const { restMs, concerns } = WATCHES[event];
  const type = `A.${client.contracts.NonFungibleToken?.slice(2)}.NonFungibleToken.${event}`;
  const rest = new Rest(restMs);
  let nextHeight = 0;
  return {
    isDue: (moment) => rest.isOver(moment),
    async plan(sql, moment) {
      rest.begin(moment);
      const [needed] = await sql.query(
        `select from orders o where ${CHECKED} and exists (select from orders o where ${concerns}) offset $1 limit 1`,
        [LISTINGS_A_CHECK],
      );
      const from = Math.max(nextHeight, moment.height - MOST_BLOCKS + 1);
      if (needed === undefined || from > moment.height) return null;
      return {
        requests: 1,
        async ask(signal) {
          nextHeight = moment.height + 1;
          // Not through the readers of events, which ask again until they have every block.
          const path = `/v1/events?type=${type}&start_height=${from}&end_height=${moment.height}`;
          const blocks = await request<RestBlockEvents[]>(client, path, { signal, fits: Array.isArray });
          // A node that lags leaves out the last ones.
          nextHeight = Math.max(from - 1, ...blocks.map((block) => Number(block.block_height))) + 1;
          const moves = blocks.flatMap(({ block_height, events }) =>
            (events ?? []).map((each) => ({
              subject: String(decodeOtherEvent(each).data.uuid),
              height: Number(block_height),
            })),
          );
          return (sql) => doubtMoved(sql, moves);
        },
      };
    },
  };
}
