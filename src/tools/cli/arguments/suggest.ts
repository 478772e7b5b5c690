import { type FindKitError, invalid, quote } from "../../../values/error";
import { distance } from "../../../values/spelling";

const MOST_LISTED = 12;

/** The error for a name that is not among `known`, with the nearest that is. */
export function unknownName(kind: string, typed: string, known: readonly string[], otherwise = ""): FindKitError {
  // A key pasted in place of a name must not reach a log.
  const shown = /[0-9a-f]{48}/i.test(typed) ? "of that name" : quote(typed);
  const [best] = known
    .map((name) => ({ name, edits: Math.min(distance(typed, name), distance(typed, name.replace(/^.*[/.]/, ""))) }))
    .filter(({ edits }) => edits <= Math.max(2, typed.length / 4))
    .sort((a, b) => a.edits - b.edits);
  const choices = known.length > 0 && known.length <= MOST_LISTED ? `Choose from ${known.join(", ")}.` : otherwise;
  return invalid(`There is no ${kind} ${shown}. ${best ? `Did you mean ${best.name}?` : choices}`.trim());
}
