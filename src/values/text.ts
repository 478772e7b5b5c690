/** Controls, line separators, marks that reorder or hide text, and whatever else a font draws as nothing. */
const INVISIBLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}\p{Default_Ignorable_Code_Point}\u2800]/u;

/** Where such a character changes what is drawn: in an emoji, a keycap or a flag, and after an Indic virama. */
const SHAPING = [
  /\p{ExtPict}\p{EMod}?\ufe0f?(?:\u200d\p{ExtPict}\p{EMod}?\ufe0f?)*(?![\u{e0020}-\u{e007f}])/u,
  /[\d#*]\ufe0f\u20e3/u,
  /\u{1f3f4}\u{e0067}\u{e0062}[\u{e0061}-\u{e007a}]{3}\u{e007f}/u,
  /[\u094d\u09cd\u0d4d\u0dca]\u200d/u,
];

/** One line with letters as they are written, and with nothing invisible or able to steer a terminal. */
export function visible(text: string): string {
  if (!INVISIBLE.test(text)) return text;
  const pattern = new RegExp(`(${SHAPING.map(({ source }) => source).join("|")})|${INVISIBLE.source}`, "gu");
  return text.replace(pattern, (found, shaping?: string) => shaping ?? escapeUnits(found));
}

/** Each UTF-16 unit as JSON escapes it. */
export function escapeUnits(text: string): string {
  return text.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
