/** The letters to add, drop, swap or replace to turn one word into the other, ignoring case. */
export function distance(a: string, b: string, costOfReplacing = 1): number {
  const [from, to] = [[...a.toLowerCase()], [...b.toLowerCase()]];
  let earlier: number[] = [];
  let row = Array.from({ length: to.length + 1 }, (_, at) => at);
  from.forEach((letter, done) => {
    const next = [done + 1];
    to.forEach((other, at) => {
      const replaced = (row[at] ?? 0) + (letter === other ? 0 : costOfReplacing);
      const swapped = letter === to[at - 1] && other === from[done - 1] ? (earlier[at - 1] ?? 0) + 1 : Infinity;
      next.push(Math.min((next[at] ?? 0) + 1, (row[at + 1] ?? 0) + 1, replaced, swapped));
    });
    [earlier, row] = [row, next];
  });
  return row.at(-1) ?? 0;
}

/** The name that `typed` is most likely a slip for, if any. */
export function likelyName(typed: string, names: readonly string[]): string | undefined {
  // Such as a database's _id.
  if (/^[_$]/.test(typed)) return undefined;
  return names
    .filter((name) => isVariant(typed, name) || isTypo(typed, name))
    .sort((a, b) => distance(typed, a) - distance(typed, b))[0];
}

/** The same words in another case, order or form: max_amount, amountMax, royalty, reserveFor, private. */
export function isVariant(typed: string, name: string): boolean {
  return lettersOf(typed) === lettersOf(name) || stemsOf(typed) === stemsOf(name);
}

/** Strict, since a slip is refused: many plain words are one letter from an option, as date is from rate. */
function isTypo(typed: string, name: string): boolean {
  const [a, b] = [lettersOf(typed), lettersOf(name)];
  if (Math.abs(a.length - b.length) > 2) return false;
  // A further word makes another thing, as in messageId.
  if (a.length > b.length + 1 && wordsOf(typed).slice(0, -1).join("") === b) return false;
  const edits = distance(a, b, 1.5);
  if (edits === 1 && alphabetOf(a) === alphabetOf(b)) return true;
  if (b.length < 4) return a.length === 3 && b.length === 3 && a.startsWith(b.slice(0, 2));
  if (a[0] !== b[0]) return b.length >= 8 ? edits <= 1.5 : b.length > 4 && a === b.slice(1);
  return edits <= (Math.min(a.length, b.length) >= 10 ? 2.5 : Math.max(a.length, b.length) >= 8 ? 2 : 1.5);
}

function wordsOf(name: string): string[] {
  return (name.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\d]+/gu) ?? []).map((word) => word.toLowerCase());
}

function lettersOf(name: string): string {
  return wordsOf(name).join("");
}

function alphabetOf(letters: string): string {
  return [...new Set(letters)].sort().join("");
}

function stemsOf(name: string): string {
  return wordsOf(name)
    .filter((word) => word !== "is")
    .map((word) => word.replace(/ie[sd]$/, "y").replace(/^(.{3,}?)(?:ing|e[sd]?)$|^(.+[^s])s$/, "$1$2"))
    .sort()
    .join(" ");
}
