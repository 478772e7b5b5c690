import { FindKitError, quote } from "../../values/error";
import type { Client } from "../client";
import { eventDecoders } from "../generated/events";
import { withPublicFind } from "../parties";
import { notOnPublicFind } from "../seam/refusal";
import { served } from "../seam/served";
import { type EventType, fullEventType, isEventType } from "./decoding";
import { publicSources } from "./publicTypes";

/** What a reader is after. */
export interface Selection {
  types: EventType[];
  /** What it asks the node for, as Flow writes it. */
  fullTypes: string[];
}

/** The types that a client's deployment has. */
export const emittedTypes = served<(client: Client) => EventType[]>(
  () => Object.keys(eventDecoders) as EventType[],
  () => Object.keys(publicSources()) as EventType[],
);

const fullTypesOf = served(
  (client, type: EventType) => [fullEventType(client, type)],
  (client, type) => {
    const sources = publicSources()[type];
    if (sources === undefined) throw notOnPublicFind(`Reading ${type}`);
    const knowing = withPublicFind(client);
    return sources.map((source) => fullEventType(knowing, source));
  },
);

export function checkTypes(client: Client, types: readonly EventType[]): Selection {
  if (!Array.isArray(types) || types.length === 0) {
    throw new FindKitError("INVALID_ARGUMENT", 'types must list at least one event, such as "FIND.Register".');
  }
  const wanted = [...new Set<EventType>(types)];
  const fullTypes = wanted.flatMap((type) => {
    if (!isEventType(type)) throw new FindKitError("INVALID_ARGUMENT", `${quote(type)} is not an event of findkit.`);
    return fullTypesOf(client, type).map((fullType) => {
      if (fullType !== null) return fullType;
      throw new FindKitError("NOT_ON_THIS_DEPLOYMENT", `\`contracts\` has no address for ${type}.`);
    });
  });
  return { types: wanted, fullTypes: [...new Set(fullTypes)] };
}
