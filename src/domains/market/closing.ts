import { build } from "../../client/cadence/source";
import { splitWrite } from "../../client/writes/batchWrite";
import { servedWrite, write } from "../../client/writes/write";
import * as cadence from "../../generated/market";
import type { IdInput } from "../../values/id";
import { sendTrade, tradeWrite } from "./locks";
import type { Orders } from "./options";
import { closedOrders } from "./results";
import { closingOf, idsOf } from "./terms";

/** Completes an escrowed auction that has ended with a winner. Anyone may, for 7 days. */
export const settle = servedWrite(
  tradeWrite(sendTrade, (client, options: { orderId: IdInput }) => build(client, cadence.settle, options)),
  () => import("./publicFind/closing").then(({ settle }) => settle),
);

/**
 * Delists a listing, retracts an offer, or rejects one for the signer's asset. Escrow goes back to its buyer. It also
 * takes back a winning bid that has not been settled by the auction's `refundableAt`.
 */
export const cancel = servedWrite(
  splitWrite((client, options: Orders) =>
    closingOf(idsOf(options), (orderIds) => build(client, cadence.cancel, { orderIds })),
  ),
  () => import("./publicFind/closing").then(({ cancel }) => cancel),
);

/** Ends all of the signer's orders at flat cost. The escrow of their offers comes back with `voidOrders`. */
export const cancelAll = servedWrite(
  write<object>((client) => build(client, cadence.cancelAll, {})),
  () => import("./publicFind/closing").then(({ cancelAll }) => cancelAll),
);

/** Closes orders that can no longer complete, and refunds them. Anyone may. */
export const voidOrders = servedWrite(
  splitWrite(
    (client, options: Orders) =>
      closingOf(idsOf(options), (orderIds) => build(client, cadence.voidOrders, { orderIds })),
    closedOrders,
  ),
  () => import("./publicFind/closing").then(({ voidOrders }) => voidOrders),
);
