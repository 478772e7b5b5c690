import type { Client } from "../../../client/client";
import type { SendOptions } from "../../../client/sending/send";
import type { Write } from "../../../client/writes/write";
import { ordersAt } from "./listings";
import { keyOf } from "./trades";

/** The event of an offer that outbids another may have the wrong token, and so the wrong id. Then the order is read. */
/* @__NO_SIDE_EFFECTS__ */
export function withTrueOfferId<Options>(
  offer: Write<Options, { orderId: bigint }>,
): Write<Options, { orderId: bigint }> {
  async function run(client: Client, options: Options & SendOptions): ReturnType<typeof offer> {
    const made = await offer(client, options);
    if (!made.events.some(({ source }) => source?.lacks.includes("orderId"))) return made;
    const key = keyOf(made.orderId);
    // The offer has been made, so a node that cannot tell must not fail it.
    const [order] = await ordersAt(client, [key], { signal: options.signal }).catch(() => []);
    return order?.maker === key.offerer ? { ...made, orderId: order.orderId } : made;
  }
  return Object.assign(run, { build: offer.build });
}
