import { build, type Built } from "../../../client/cadence/source";
import type { Client } from "../../../client/client";
import { notOnPublicFind, refuseOptions } from "../../../client/seam/refusal";
import { knownSigner } from "../../../client/writes/fit";
import { publicWrite } from "../../../client/writes/write";
import * as cadence from "../../../generated/publicMarket";
import { FindKitError } from "../../../values/error";
import { sendTrade } from "../locks";
import type { AcceptOptions, AuctionOptions, ListOptions, RelistOptions } from "../options";
import { acceptance, openedOrder } from "../results";
import { auctionTerms, minAmountOf, relisting } from "../terms";
import { isEscrowed } from "./dapper";
import { buildOn, escrowForName, openingArguments, publicTrade, subjectArguments } from "./trades";

export const list = publicWrite(buildListing, openedOrder);

export const relist = publicWrite(async (client, options: RelistOptions) => {
  const [order, listing] = await relisting(client, options);
  const signer = await knownSigner(client);
  if (signer !== null && signer !== order.maker) {
    throw new FindKitError("NOT_ORDER_OWNER", `Order ${order.orderId} is not ${signer}'s.`);
  }
  return buildListing(client, listing);
}, openedOrder);

export const auction = publicWrite((client, options: AuctionOptions) => {
  const { startsAt } = options;
  const escrowed = isEscrowed(options);
  const { name, ...nft } = subjectArguments(client, options.asset);
  if (startsAt && (name !== null || !escrowed)) throw notOnPublicFind("startsAt in a soft auction");
  const terms = { ...openingArguments(options), ...auctionTerms(options) };
  if (name === null) return build(client, cadence.auctionNft, { ...terms, ...nft, escrowed, startsAt });
  if (escrowed) throw escrowForName();
  return build(client, cadence.auctionName, { ...terms, name });
}, openedOrder);

export const accept = publicTrade(
  sendTrade,
  async (client, options: AcceptOptions) => {
    // Every offer here is for one NFT, which the transaction compares with `nftId`.
    const { nftId, ...rest } = options;
    const args = { nftId, minAmount: await minAmountOf(client, rest) };
    return buildOn(client, options.orderId, [cadence.acceptNft, cadence.acceptName], args);
  },
  acceptance,
);

function buildListing(client: Client, options: ListOptions): Built {
  const { price, reservedFor, falling } = options;
  refuseOptions({ reservedFor, falling });
  const { name, ...nft } = subjectArguments(client, options.asset);
  const terms = { ...openingArguments(options), price };
  return name === null
    ? build(client, cadence.listNft, { ...terms, ...nft })
    : build(client, cadence.listName, { ...terms, name });
}
