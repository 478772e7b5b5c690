import { type FindKitError, invalid, quote } from "../../../values/error";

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

/** Levenshtein's, ignoring case. */
function distance(a: string, b: string): number {
  const letters = [...b.toLowerCase()];
  let row = Array.from({ length: letters.length + 1 }, (_, at) => at);
  for (const letter of a.toLowerCase()) {
    const next = [(row[0] ?? 0) + 1];
    letters.forEach((other, at) =>
      next.push(Math.min((next[at] ?? 0) + 1, (row[at + 1] ?? 0) + 1, (row[at] ?? 0) + Number(letter !== other))),
    );
    row = next;
  }
  return row.at(-1) ?? 0;
}
