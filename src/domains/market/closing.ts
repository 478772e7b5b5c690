import { eventsOf } from "../client/receipt";
import { build } from "../client/source";
import { write } from "../client/write";
import * as cadence from "../generated/market";
import { batchOf } from "../values/changes";
import type { IdInput } from "../values/id";

/** One order, or up to 100. */
export type Orders = { orderId: IdInput } | { orderIds: readonly IdInput[] };

/** Completes an escrowed auction that has ended with a winner. Anyone may, for 7 days. */
export const settle = write((client, options: { orderId: IdInput }) => build(client, cadence.settle, options));

/** Delists a listing, retracts an offer, or rejects one for the signer's asset. Escrow goes back to its buyer. */
export const cancel = write((client, options: Orders) => build(client, cadence.cancel, idsOf(options)));

/** Ends all of the signer's orders at flat cost. The escrow of their offers comes back with `voidOrders`. */
export const cancelAll = write<object>((client) => build(client, cadence.cancelAll, {}));

/** Closes orders that can no longer complete, and refunds them. Anyone may. */
export const voidOrders = write(
  (client, options: Orders) => build(client, cadence.voidOrders, idsOf(options)),
  (receipt) => ({ closed: eventsOf(receipt, "FindMarket.OrderClosed") }),
);

function idsOf(options: Orders): { orderIds: readonly IdInput[] } {
  return { orderIds: "orderIds" in options ? batchOf("orderIds", options.orderIds, 100) : [options.orderId] };
}
