import { build, type Transaction } from "../../client/cadence/source";
import type { Client } from "../../client/client";
import { eventsOf } from "../../client/sending/receipt";
import { type Batch, splitWrite } from "../../client/writes/batchWrite";
import { FOREIGN_UNITS } from "../../client/writes/fit";
import { write } from "../../client/writes/write";
import * as cadence from "../../generated/market";
import { batchOf } from "../../values/changes";
import type { IdInput } from "../../values/id";
import { sendTrade, tradeWrite } from "./locks";

/** One order, or up to 100. */
export type Orders = { orderId: IdInput } | { orderIds: readonly IdInput[] };

/** Completes an escrowed auction that has ended with a winner. Anyone may, for 7 days. */
export const settle = tradeWrite(sendTrade, (client, options: { orderId: IdInput }) =>
  build(client, cadence.settle, options),
);

/**
 * Delists a listing, retracts an offer, or rejects one for the signer's asset. Escrow goes back to its buyer. It also
 * takes back a winning bid that has not been settled by the auction's `refundableAt`.
 */
export const cancel = splitWrite((client, options: Orders) => closing(client, cadence.cancel, options));

/** Ends all of the signer's orders at flat cost. The escrow of their offers comes back with `voidOrders`. */
export const cancelAll = write<object>((client) => build(client, cadence.cancelAll, {}));

/** Closes orders that can no longer complete, and refunds them. Anyone may. */
export const voidOrders = splitWrite(
  (client, options: Orders) => closing(client, cadence.voidOrders, options),
  (receipt) => ({ closed: eventsOf(receipt, "FindMarket.OrderClosed") }),
);

function closing(
  client: Client,
  transaction: Transaction<{ orderIds: readonly IdInput[] }>,
  options: Orders,
): Batch<IdInput> {
  return {
    noun: "orders",
    items: "orderIds" in options ? batchOf("orderIds", options.orderIds, 100) : [options.orderId],
    unitsEach: FOREIGN_UNITS,
    stuck: "report",
    build: (orderIds) => build(client, transaction, { orderIds }),
  };
}
