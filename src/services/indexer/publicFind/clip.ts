// The public .find limits a text in graphemes, which can be of any size, or not at all. An entry of a database index
// holds about 2,700 bytes, and a NUL is stored in three.

export const MOST_BYTES = { key: 256, word: 512, line: 4096, text: 65_536 };
const MOST_ITEMS = 100;

export function fits(text: string, bytes: number): boolean {
  return Buffer.byteLength(text) <= bytes;
}

/** It leaves out a character that the limit would cut. */
export function clip(text: string, bytes: number): string {
  if (fits(text, bytes)) return text;
  return text.slice(0, new TextEncoder().encodeInto(text, new Uint8Array(bytes)).read);
}

export function firstOf<Item>(items: readonly Item[]): Item[] {
  return items.slice(0, MOST_ITEMS);
}

/** A part of a tag would be another tag, so a long one is left out. */
export function clipTags(tags: readonly string[]): string[] {
  return firstOf(tags.filter((tag) => fits(tag, MOST_BYTES.word)));
}
