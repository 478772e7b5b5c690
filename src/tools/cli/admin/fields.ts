import { invalid, quote } from "../../../values/error";
import type { TradeRule } from "../../../values/market";
import { dictionary, type Fields, list, optional, text } from "../arguments/fields";

export const user = text("a name or an address", "alice");
export const users = list(text("names or addresses", "alice,bob"));
export const name = text("a name", "alice");
export const namespace = text("a namespace", "dao");
export const tenant = text("a marketplace", "shop");
export const prices = dictionary("shortest length=dollars a year", "3=500,4=100,5=5");

export const tradeRule: Fields<TradeRule> = {
  assetTypes: optional(list(text('catalog aliases, NFT types or "name"', "name"))),
  tokens: optional(list(text("tokens", "FLOW"))),
  ways: optional(list(text("sale, auctionEscrow, auctionSoft, offerEscrow or offerSoft", "sale"))),
};

/** Where a capability is published. */
export function parsePlace(given: string, flag: string): { address: string; path: string } {
  const [, address, path] = /^(\w+)(\/public\/\w+)$/.exec(given) ?? [];
  if (address === undefined || path === undefined) {
    throw invalid(`${flag} has ${quote(given)}, which is not one of its words or ADDRESS/public/PATH.`);
  }
  return { address, path };
}
