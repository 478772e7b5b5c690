import type { Client, ReadOptions } from "../../../client/client";
import { type AirdropMode, obstacles } from "../../../domains/airdrops";
import type { Address } from "../../../values/address";
import { quote } from "../../../values/error";
import { parseId } from "../../../values/id";
import { normalizeUser } from "../../../values/name";
import { type Checked, checkRows, filled, onceOnly, type Problem, unrounded } from "./problems";
import type { Layout, Row } from "./sheet";

type Column = "id" | "to";

export interface Gift {
  id: bigint;
  to: string;
}

export const AIRDROP_LAYOUT: Layout<Column> = {
  columns: { id: ["id", "nft", "nftid", "tokenid"], to: ["to", "recipient", "receiver", "address", "user", "wallet"] },
  required: ["id", "to"],
};

export function giftsOf(rows: Row<Column>[]): Checked<Gift> {
  const once = onceOnly();
  return checkRows(rows, ({ row, cells }, check) => {
    // "7.0" has been a float, which holds 15 digits exactly.
    const id = check("id", () => parseId(unrounded(filled(cells.id)).replace(/^(\d{1,15})\.0$/, "$1")));
    if (id !== undefined) check("id", () => once(String(id), row));
    return { id: id ?? 0n, to: check("to", () => normalizeUser(unrounded(filled(cells.to)))) ?? "" };
  });
}

/** Asks the chain what the airdrop would pass over. */
export async function findObstacles(
  client: Client,
  gifts: Checked<Gift>["items"],
  options: { sender: Address; collection: string; mode: AirdropMode } & ReadOptions,
): Promise<Problem[]> {
  const found = gifts.length > 0 ? await obstacles(client, { ...options, items: gifts }) : [];
  return gifts.flatMap((gift, at) => {
    const obstacle = found[at];
    return obstacle ? [{ row: gift.row, cause: explain(obstacle, gift) }] : [];
  });
}

export function explain(obstacle: string, { id, to }: Gift): string {
  const causes: Record<string, string> = {
    nftMissing: `id: the signer does not hold NFT ${id}.`,
    soulBound: `id: NFT ${id} is soulbound.`,
    nftLocked: `id: NFT ${id} is locked by its own contract. Unlock it there, or remove the row.`,
    nftBroken: `id: NFT ${id} aborts in its own contract's code.`,
    brokenReceiver: `to: a delivery to ${quote(to)} aborts. --mode forced leaves it in their inbox.`,
    unknownRecipient: `to: ${quote(to)} does not resolve to an account.`,
    noCollection: `to: ${quote(to)} has no collection for it. --mode forced leaves it in their inbox.`,
    noRoom: `to: ${quote(to)} has no room for it. --mode subsidised delivers it anyway.`,
  };
  return causes[obstacle] ?? obstacle;
}
