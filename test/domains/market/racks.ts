import type { TestAccount } from "../../../src/tools/testing";
import { FLOW_VAULT, rawTransaction } from "../../support";

/** The fixtures for an NFT with a shared collection, locks and an older link, and for attachments. */
export const RACKS = ["Footing", "CommonRack", "RackedNFT", "Stickers"];

/** Cadence for the collection that the fixtures' deployer starts with. */
export const RACK =
  "signer.storage.borrow<auth(NonFungibleToken.Withdraw) &CommonRack.Collection>(from: /storage/racked)!";

export function racked(author: TestAccount, id: number): { type: string; id: bigint } {
  return { type: `A.${author.address.slice(2)}.RackedNFT.NFT`, id: BigInt(id) };
}

/** Makes the author's `RackedNFT` and `Stickers` stop compiling. */
export function breakFooting(author: TestAccount): Promise<unknown> {
  const update = `signer.contracts.update(name: "Footing", code: "access(all) contract Footing {}".utf8)`;
  return rawTransaction(author, update, { auth: "UpdateContract" });
}

/** Cadence that starts an escrowed auction of a day, from 10 USD. It needs `FindMarket.Sell`. */
export function auctionOf(asset: string): string {
  return `FindMarketAuction.list(signer, tenant: "find", asset: ${asset}, token: "USD", escrowed: true,
    terms: FindMarketAuction.Terms(startPrice: 10.0, reservePrice: 10.0, minIncrement: 1.0, duration: 86400.0, extension: 0.0, startsAt: nil),
    validUntil: nil, rent: ${FLOW_VAULT})`;
}
