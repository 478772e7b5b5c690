import { build, type Built, type Transaction } from "../../../client/cadence/source";
import type { Client, ReadOptions } from "../../../client/client";
import { withPublicFind } from "../../../client/parties";
import { notOnPublicFind } from "../../../client/seam/refusal";
import type { Receipt } from "../../../client/sending/receipt";
import { nameFor } from "../../../client/signing/users";
import { checkOptions, type Write } from "../../../client/writes/write";
import type { Address } from "../../../values/address";
import { FindKitError } from "../../../values/error";
import type { IdInput } from "../../../values/id";
import { DEFAULT_TENANT } from "../../../values/market";
import { parsePublicOrderId, type PublicOrderKey } from "../../../values/publicOrder";
import { type Asset, assetArguments, isNft, orderArguments, type OrderOptions } from "../assets";
import { type sendTrade, tradeWrite } from "../locks";

export const DEFAULT_TOKEN = "FLOW";

/** Where an order lies, as the transactions take it. An NFT has an empty name, and a name the uuid 0. */
export interface OrderPlace {
  market: string;
  holder: Address;
  uuid: bigint;
  name: string;
  offerer: Address | null;
  /** The token's mark, and for an offer its serial. */
  mark: string;
}

export function keyOf(orderId: IdInput): PublicOrderKey {
  const key = parsePublicOrderId(orderId);
  if (key === null) throw new FindKitError("ORDER_NOT_FOUND", `The public .find has no order ${orderId}.`);
  return key;
}

export function placeOf({ market, holder, subject, offerer, token, serial }: PublicOrderKey): OrderPlace {
  const asset = typeof subject === "string" ? { uuid: 0n, name: subject } : { uuid: subject, name: "" };
  return { market, holder, offerer, mark: offerer === null ? token : `${token}-${serial}`, ...asset };
}

/** The places of several orders, as one list for each part. */
export function columnsOf(keys: PublicOrderKey[]): { [Part in keyof OrderPlace as `${Part}s`]: OrderPlace[Part][] } {
  const places = keys.map(placeOf);
  const column = <Part extends keyof OrderPlace>(part: Part): OrderPlace[Part][] => places.map((place) => place[part]);
  return {
    markets: column("market"),
    holders: column("holder"),
    uuids: column("uuid"),
    names: column("name"),
    offerers: column("offerer"),
    marks: column("mark"),
  };
}

/** Builds whichever of two transactions is for the order's kind of asset. */
export function buildOn<Args>(
  client: Client,
  orderId: IdInput,
  [forNft, forName]: readonly [Transaction<OrderPlace & NoInfer<Args>>, Transaction<OrderPlace & NoInfer<Args>>],
  args: Args,
): Built {
  const place = placeOf(keyOf(orderId));
  return build(client, place.name === "" ? forNft : forName, { ...place, ...args });
}

/** As `tradeWrite`, for the public .find's side. */
/* @__NO_SIDE_EFFECTS__ */
export function publicTrade<Options extends { orderId: IdInput }, Made = unknown>(
  sendIt: typeof sendTrade,
  prepare: (client: Client, options: Options & ReadOptions) => Built | Promise<Built>,
  describe?: (receipt: Receipt) => Made,
): Write<Options, Made> {
  return tradeWrite<Options, Made>(
    sendIt,
    (client, options) => prepare(withPublicFind(client), options),
    describe,
    checkOptions,
  );
}

export function openingArguments(options: OrderOptions): ReturnType<typeof orderArguments> {
  const { tenant = DEFAULT_TENANT, token = DEFAULT_TOKEN } = options;
  if (tenant !== DEFAULT_TENANT) throw notOnPublicFind(`A tenant other than "${DEFAULT_TENANT}"`);
  return orderArguments({ ...options, token });
}

export function subjectArguments(client: Client, asset: Asset): ReturnType<typeof assetArguments> {
  return isNft(asset) ? assetArguments(asset) : { name: nameFor(client, asset.name), nftType: "", nftId: 0 };
}

/** Nobody gets a soft order, with its weaker promises, unless they ask for it. */
export function escrowForName(): FindKitError {
  const message = "The public .find has only soft auctions and offers for names. Pass `escrowed: false`.";
  return new FindKitError("NOT_ON_THIS_DEPLOYMENT", message);
}
