import { build, type Built } from "../../client/cadence/source";
import type { Client } from "../../client/client";
import { servedWrite, write } from "../../client/writes/write";
import * as cadence from "../../generated/market";
import { normalizeOptionalUser } from "../../values/name";
import { toSeconds } from "../../values/time";
import { isDapperToken } from "../../values/token";
import { assetArguments, orderArguments } from "./assets";
import { sendTrade, tradeWrite } from "./locks";
import type { AcceptOptions, AuctionOptions, ListOptions, RelistOptions } from "./options";
import { acceptance, openedOrder } from "./results";
import { auctionTerms, minAmountOf, relisting } from "./terms";

/** Lists an NFT or a name for direct sale, in place of any earlier sale of it by the signer in that tenant. */
export const list = servedWrite(
  write((client, options: ListOptions) => buildListing(client, options, null), openedOrder),
  () => import("./publicFind/selling").then(({ list }) => list),
);

/** Lists a sale again, under a new id and on today's royalties and cuts. By default it keeps its price and buyer. */
export const relist = servedWrite(
  write(async (client, options: RelistOptions) => {
    const [order, listing] = await relisting(client, options);
    return buildListing(client, listing, order.orderId);
  }, openedOrder),
  () => import("./publicFind/selling").then(({ relist }) => relist),
);

/** Starts an English auction. */
export const auction = servedWrite(
  write((client, options: AuctionOptions) => {
    const { asset, escrowed = !isDapperToken(options.token ?? ""), startsAt } = options;
    const terms = { ...auctionTerms(options), escrowed, startsAt };
    return build(client, cadence.auction, { ...orderArguments(options), ...assetArguments(asset), ...terms });
  }, openedOrder),
  () => import("./publicFind/selling").then(({ auction }) => auction),
);

/** An escrowed offer is `sold` at once. A soft one gives its buyer 3 days to `buy`. */
export const accept = servedWrite(
  tradeWrite(
    sendTrade,
    async (client, options: AcceptOptions) => {
      const { orderId, nftId } = options;
      return build(client, cadence.acceptOffer, { orderId, nftId, minAmount: await minAmountOf(client, options) });
    },
    acceptance,
  ),
  () => import("./publicFind/selling").then(({ accept }) => accept),
);

function buildListing(client: Client, options: ListOptions, replaces: bigint | null): Built {
  const { price, falling } = options;
  return build(client, cadence.list, {
    ...orderArguments(options),
    ...assetArguments(options.asset),
    price,
    reservedFor: normalizeOptionalUser(options.reservedFor ?? undefined),
    endPrice: falling && (falling.to ?? ""),
    duration: falling ? toSeconds(falling.over) : 0,
    replaces,
  });
}
