import { build } from "../../../client/cadence/source";
import type { Client } from "../../../client/client";
import type { SendOptions } from "../../../client/sending/send";
import { signerAddress } from "../../../client/signing/users";
import type { Batch } from "../../../client/writes/batchWrite";
import { publicSplitWrite } from "../../../client/writes/publicBatch";
import { checkOptions } from "../../../client/writes/write";
import * as cadence from "../../../generated/publicMarket";
import { FindKitError } from "../../../values/error";
import type { IdInput } from "../../../values/id";
import { parsePublicOrderId } from "../../../values/publicOrder";
import { sendTrade } from "../locks";
import type { Orders } from "../options";
import { getMany, orders } from "../orders";
import { closedOrders } from "../results";
import { closingOf, idsOf } from "../terms";
import { columnsOf, keyOf, placeOf, publicTrade } from "./trades";

export const settle = publicTrade(sendTrade, (client, { orderId }: { orderId: IdInput }) => {
  const key = keyOf(orderId);
  if (key.market === "FindMarketAuctionEscrow") return build(client, cadence.settle, placeOf(key));
  throw new FindKitError("WRONG_WAY", `Order ${orderId} is not an escrowed auction.`);
});

export const cancel = publicSplitWrite((client, options: Orders) => closing(client, idsOf(options), "cancel"));

/** The contracts have no way to end all at once, so each order is closed, and its escrow comes back with that. */
export const cancelAll = publicSplitWrite<object, IdInput>(async (client, { signal }) => {
  const orderIds: bigint[] = [];
  for await (const { orderId } of orders.all(client, { user: await signerAddress(client), signal })) {
    orderIds.push(orderId);
  }
  return closing(client, orderIds, "sweep");
});

const voiding = publicSplitWrite((client, options: Orders) => closing(client, idsOf(options), "void"), closedOrders);

/** The event for a name that has gone or lapsed does not say which it was, so the orders are read first. */
export const voidOrders: typeof voiding = Object.assign(
  async (client: Client, options: Orders & SendOptions) => {
    checkOptions(client, options);
    const open = await getMany(client, [...new Set(idsOf(options))], options);
    const receipt = await voiding(client, options);
    const told = new Set(receipt.closed.map(({ orderId }) => orderId));
    const untold = open.flatMap((order) =>
      order?.deadReason && "name" in order.asset && !told.has(order.orderId)
        ? { orderId: order.orderId, reason: order.deadReason, refunded: "0" }
        : [],
    );
    return { ...receipt, closed: [...receipt.closed, ...untold] };
  },
  { build: voiding.build },
);

function closing(client: Client, orderIds: readonly IdInput[], purpose: "cancel" | "void" | "sweep"): Batch<IdInput> {
  return closingOf(orderIds, (some) => {
    const keys = some.flatMap((id) => (purpose === "cancel" ? keyOf(id) : (parsePublicOrderId(id) ?? [])));
    return build(client, cadence.close, { ...columnsOf(keys), purpose });
  });
}
