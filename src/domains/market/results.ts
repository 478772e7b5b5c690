import type { EventData } from "../../client/generated/events";
import { eventOf, eventsOf, type Receipt } from "../../client/sending/receipt";

export function openedOrder(receipt: Receipt): { orderId: bigint } {
  return { orderId: eventOf(receipt, "FindMarket.OrderOpened").orderId };
}

export function acceptance(receipt: Receipt): { sold: boolean } {
  return { sold: eventsOf(receipt, "FindMarket.Sold").length > 0 };
}

export function purchase(receipt: Receipt): Pick<EventData["FindMarket.Sold"], "price" | "payments"> {
  const { price, payments } = eventOf(receipt, "FindMarket.Sold");
  return { price, payments };
}

export function boughtOrders(receipt: Receipt): { bought: bigint[] } {
  return { bought: eventsOf(receipt, "FindMarket.Sold").map(({ orderId }) => orderId) };
}

export function closedOrders(receipt: Receipt): { closed: EventData["FindMarket.OrderClosed"][] } {
  return { closed: eventsOf(receipt, "FindMarket.OrderClosed") };
}
