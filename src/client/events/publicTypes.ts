import type { EventData } from "../generated/events";

type Sources = Partial<Record<keyof EventData, string[]>>;

const SALES = ["FindMarketSale.Sale", "FindLeaseMarketSale.Sale"];
const AUCTIONS = [
  "FindMarketAuctionEscrow.EnglishAuction",
  "FindMarketAuctionSoft.EnglishAuction",
  "FindLeaseMarketAuctionSoft.EnglishAuction",
];
const OFFERS = [
  "FindMarketDirectOfferEscrow.DirectOffer",
  "FindMarketDirectOfferSoft.DirectOffer",
  "FindLeaseMarketDirectOfferSoft.DirectOffer",
];
const PAYMENTS = ["FindMarket.RoyaltyPaid", "FindMarket.RoyaltyCouldNotBePaid", "FindLeaseMarket.RoyaltyPaid"];

const SAME_NAME = [
  "FIND.Moved",
  "FIND.AddonActivated",
  "FIND.FungibleTokenSent",
  "Profile.Created",
  "Profile.Updated",
  "Profile.Follow",
  "Profile.Unfollow",
  "FindThoughts.Published",
  "FindThoughts.Edited",
  "FindThoughts.Deleted",
  "FindThoughts.Reacted",
] as const;

/** Each of our events that the public .find has, with those of its own that it is made from. */
export function publicSources(): Sources {
  const trades = [...SALES, ...AUCTIONS, ...OFFERS];
  return {
    "FIND.Register": ["FIND.Register", "FIND.Name"],
    ...Object.fromEntries(SAME_NAME.map((type) => [type, [type]])),
    "FindThoughts.HiddenSet": ["FindThoughts.Edited"],
    "FindRelatedAccounts.Added": ["FindRelatedAccounts.RelatedAccount"],
    "FindRelatedAccounts.Removed": ["FindRelatedAccounts.RelatedAccount"],
    "FindMarket.OrderOpened": trades,
    "FindMarket.BidPlaced": AUCTIONS,
    "FindMarket.OfferAccepted": OFFERS,
    "FindMarket.Sold": [...trades, ...PAYMENTS],
    "FindMarket.OrderClosed": trades,
  };
}
