import type { Client } from "../../client";
import { withPublicFind } from "../../parties";
import { type EventType, type FindKitEvent, fullEventType, type OtherEvent } from "../decoding";
import { Fields, type Theirs, type Translator } from "./fields";
import { identityTranslators } from "./identity";
import { marketTranslators } from "./market";
import { nameTranslators } from "./names";
import { thoughtTranslators } from "./thoughts";

const TRANSLATORS = new Map<string, Translator>(
  Object.entries({ ...nameTranslators, ...identityTranslators, ...thoughtTranslators, ...marketTranslators }),
);

type Found = OtherEvent & { blockTime?: Date };

/**
 * The public .find's events as ours, each in the place of the one that it is made from. `found` is in order, with each
 * event once. `undecoded` has those that should have given one of the `wanted` types, which by default are all.
 */
export function translate<Event extends Found>(
  client: Client,
  found: Event[],
  wanted?: readonly EventType[],
): { items: (FindKitEvent & Omit<Event, "type" | "data">)[]; undecoded: Event[] } {
  const items: (FindKitEvent & Omit<Event, "type" | "data">)[] = [];
  const undecoded: Event[] = [];
  for (const [event, theirs] of ofPublicFind(withPublicFind(client), found)) {
    try {
      const made = (TRANSLATORS.get(theirs.type)?.(theirs) ?? []).flatMap(({ type, make }, part) => {
        if (wanted && !wanted.includes(type)) return [];
        const { data, lacks = [], ...more } = make();
        return [{ ...event, type, data, source: { type: event.type, data: event.data, part, lacks, ...more } }];
      });
      items.push(...(made as unknown as typeof items));
    } catch {
      undecoded.push(event);
    }
  }
  return { items, undecoded };
}

/** Without those of any other contract, even one that bears the same name. */
function ofPublicFind<Event extends Found>(client: Client, found: Event[]): [Event, Theirs][] {
  const transactions = new Map<string, Theirs[]>();
  return found.flatMap((event): [Event, Theirs][] => {
    const type = event.type.replace(/^A\.\w+\./, "");
    if (fullEventType(client, type) !== event.type) return [];
    const beside = transactions.get(event.transactionId) ?? [];
    transactions.set(event.transactionId, beside);
    const time = event.blockTime ? new Date(Math.floor(event.blockTime.getTime() / 1000) * 1000) : null;
    const theirs = { type, fields: new Fields(event.data), beside, time };
    beside.push(theirs);
    return [[event, theirs]];
  });
}
