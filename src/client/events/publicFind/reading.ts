import type { Client, ReadOptions } from "../../client";
import { request } from "../../node/http";
import type { EventType, FindKitEvent, OtherEvent } from "../decoding";
import type { Decoded } from "../place";
import { translate } from "./translate";

export async function inWindow(client: Client, { undecoded }: Decoded, types: EventType[]): Promise<Decoded> {
  return translate(client, undecoded, types);
}

/** Theirs stay in `otherEvents`, as they were emitted. */
export async function inReceipt(
  client: Client,
  { blockId, otherEvents }: { blockId: string; otherEvents: OtherEvent[] },
  options: ReadOptions,
): Promise<FindKitEvent[]> {
  const needsTime = otherEvents.some(({ type }) => /\.FindThoughts\.(Published|Edited)$/.test(type));
  const blockTime = needsTime ? await timeOf(client, blockId, options) : undefined;
  const found = otherEvents.map((event) => ({ ...event, blockTime }));
  return translate(client, found).items.map(
    ({ transactionId, eventIndex, type, data, source }) =>
      ({ transactionId, eventIndex, type, data, source }) as FindKitEvent,
  );
}

/** The transaction has succeeded, so a node that cannot tell must not fail it. */
async function timeOf(client: Client, blockId: string, { signal }: ReadOptions): Promise<Date | undefined> {
  type Reply = [{ header: { timestamp: string } }];
  const fits = (reply: Reply): boolean => Date.parse(reply[0]?.header?.timestamp) > 0;
  return request<Reply>(client, `/v1/blocks/${blockId}`, { signal, fits }).then(
    ([{ header }]) => new Date(header.timestamp),
    () => undefined,
  );
}
