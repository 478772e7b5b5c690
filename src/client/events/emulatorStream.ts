import { typeIn } from "../../values/address";
import type { Client } from "../client";
import { behind } from "../node/lag";
import { fetchEventBlocks, heightOf, type Reading, type RestBlockEvents } from "./blocks";
import { Span } from "./span";
import { twoIds } from "./window";

/** An emulator dates every streamed block in the year 1, whatever network the client takes it for. */
export function isFromEmulator(client: Client, block: RestBlockEvents): boolean {
  return client.network === "emulator" || Date.parse(block.block_timestamp) < 0;
}

/**
 * An emulator's stream has no times, leaves out the events of scheduled transactions, and runs on across a rollback.
 * One request for the scheduler's events makes up for all three, as its reply lists each block's id and time. Null if
 * a scheduled transaction ran, so that the blocks have to be polled.
 */
export async function completeBlocks(
  client: Client,
  blocks: RestBlockEvents[],
  lastBlockId: string | null,
  reading: Reading,
): Promise<RestBlockEvents[] | null> {
  const heights = blocks.map(heightOf);
  const start = Math.min(...heights) - (lastBlockId === null ? 0 : 1);
  // Both are on the service account.
  const contracts = { FlowTransactionScheduler: client.contracts.RandomBeaconHistory ?? "0x" };
  const scheduled = typeIn(contracts, "FlowTransactionScheduler", "PendingExecution");
  const listed = new Map<number, RestBlockEvents>();
  const span = new Span();
  const end = Math.max(...heights);
  for (let next = start; next <= end;) {
    const reply = await fetchEventBlocks(client, scheduled, next, end, { ...reading, span });
    for (const block of reply.blocks) listed.set(heightOf(block), block);
    if (!listed.has(next)) throw behind(client, `does not list block ${next}, which its stream sent`, reply.refusal);
    while (listed.has(next)) next++;
  }
  const confirm = (height: number, id: string): RestBlockEvents => {
    const block = listed.get(height);
    if (block?.block_id !== id) throw twoIds(client, height);
    return block;
  };
  if (lastBlockId !== null) confirm(start, lastBlockId);
  const completed = blocks.map((block) => ({ ...confirm(heightOf(block), block.block_id), events: block.events }));
  return heights.some((height) => listed.get(height)?.events?.length) ? null : completed;
}
