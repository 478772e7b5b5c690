import type { Built } from "../../client/cadence/source";
import type { Client, ReadOptions } from "../../client/client";
import { unlessBroken } from "../../client/reading/isolate";
import { reportOf } from "../../client/reports/flowErrors";
import { lazily } from "../../client/seam/lazily";
import { served } from "../../client/seam/served";
import type { Receipt } from "../../client/sending/receipt";
import { send, type SendOptions } from "../../client/sending/send";
import { signerAddress } from "../../client/signing/users";
import { checkWrite, type Write, writeOf } from "../../client/writes/write";
import { FindKitError, hasCode } from "../../values/error";
import type { IdInput } from "../../values/id";
import { locked } from "../airdrops";
import { get, type Order } from "./orders";

interface Subject {
  orderId: IdInput;
  nftId?: IdInput;
}

type Trade = Subject & { built: Built };

const cannotLeave = served(
  async (client, { holder, nftType, id }: { holder: string; nftType: string; id: IdInput }, options: ReadOptions) =>
    (await unlessBroken(locked(client, { holder, collection: nftType, ids: [id], ...options })))?.length === 1,
  lazily(() => import("./publicFind/locks").then(({ cannotLeave }) => cannotLeave)),
);

/** A write on one order whose NFT may be locked. Only sending looks for a lock, so building needs no node for it. */
/* @__NO_SIDE_EFFECTS__ */
export function tradeWrite<Options extends Subject, Made = unknown>(
  sendIt: (client: Client, trade: NoInfer<Options> & Trade, options: SendOptions) => Promise<Receipt>,
  prepare: (client: Client, options: Options & ReadOptions) => Built | Promise<Built>,
  describe?: (receipt: Receipt) => Made,
  check = checkWrite,
): Write<Options, Made> {
  return writeOf<Options, Options & Trade, Made>(
    {
      prepare: async (client, options) => ({ ...options, built: await prepare(client, options) }),
      toBuilt: ({ built }) => built,
      send: sendIt,
    },
    describe,
    check,
  );
}

/** A lock aborts a sale in the NFT's own words, which become `NFT_LOCKED`. */
export async function sendTrade(client: Client, trade: Trade, options: SendOptions): Promise<Receipt> {
  try {
    return await send(client, trade.built, options);
  } catch (error) {
    // Code that no longer compiles fails a trial withdrawal too, and its own error says more.
    const mayBeLock = hasCode(error, "EXECUTION_FAILED") && !reportOf(error).includes("error getting program");
    throw mayBeLock ? await explained(client, trade, error, options) : error;
  }
}

/** The contracts cannot see a lock, and would hold a bid on such an NFT until two days after the auction's end. */
export async function sendBid(client: Client, { orderId, built }: Trade, options: SendOptions): Promise<Receipt> {
  const order = await get(client, orderId, { signal: options.signal });
  if (order?.auction && order.deadReason === "assetLocked" && (await isLocked(client, order, undefined, options))) {
    throw lockedError(order);
  }
  return send(client, built, options);
}

async function explained(
  client: Client,
  { orderId, nftId }: Trade,
  error: FindKitError,
  options: SendOptions,
): Promise<FindKitError> {
  try {
    const order = await get(client, orderId, { signal: options.signal });
    return order !== null && (await isLocked(client, order, nftId, options)) ? lockedError(order, error) : error;
  } catch {
    // The transaction's failure matters more than that of the search for its cause.
    return error;
  }
}

async function isLocked(
  client: Client,
  { asset, seller }: Order,
  nftId: IdInput | undefined,
  { signal }: ReadOptions,
): Promise<boolean> {
  if ("name" in asset) return false;
  const id = asset.id ?? nftId;
  if (id === undefined) return false;
  const holder = seller ?? (await signerAddress(client));
  return cannotLeave(client, { holder, nftType: asset.type, id }, { signal });
}

function lockedError({ orderId }: Order, cause?: FindKitError): FindKitError {
  return new FindKitError(
    "NFT_LOCKED",
    `The NFT of order ${orderId} cannot be withdrawn. If it is locked, its holder has to unlock it first.`,
    { cause, transactionId: cause?.transactionId ?? undefined },
  );
}
