import { collect } from "../../support";

/** No fee is paid in this token, so its balances are exact. */
export const token = "FUSD";

export function fusd({ kit, address }): Promise<string> {
  return kit.tokens.balance({ user: address, token });
}

export async function holds({ kit, address }, { type, id }): Promise<boolean> {
  const nfts = await collect<{ id }>(kit.assets.nfts.all({ user: address, collection: type }));
  return nfts.some((nft) => nft.id === id);
}

export function ordersOf({ kit, address }): Promise<unknown[]> {
  return collect(kit.market.orders.all({ user: address }));
}
