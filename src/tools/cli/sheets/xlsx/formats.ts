/** Shows a cell's value as a spreadsheet in English does, or gives undefined where that is not certain. */
export interface Format {
  number(value: number): string | undefined;
  text(value: string): string | undefined;
}

type Show = Format["number"];

/** A workbook names these only by number. The look of 14 and 22 is the reader's own setting, so they are ISO 8601. */
export const BUILT_IN: Partial<Record<string, string>> = {
  0: "General",
  1: "0",
  2: "0.00",
  3: "#,##0",
  4: "#,##0.00",
  9: "0%",
  10: "0.00%",
  11: "0.00E+00",
  14: "yyyy-mm-dd",
  15: "d-mmm-yy",
  16: "d-mmm",
  17: "mmm-yy",
  18: "h:mm AM/PM",
  19: "h:mm:ss AM/PM",
  20: "h:mm",
  21: "h:mm:ss",
  22: "yyyy-mm-dd h:mm",
  37: "#,##0;(#,##0)",
  38: "#,##0;(#,##0)",
  39: "#,##0.00;(#,##0.00)",
  40: "#,##0.00;(#,##0.00)",
  45: "mm:ss",
  49: "@",
};

const TOKEN = /"[^"]*"|[\\_*][^]|\[[^\]]*\]|General|AM\/PM|y+|m+|d+|h+|s+|[0#?][0#?,]*(?:\.[0#?]*)?|\.[0#?]+|[^]/giu;
const DIGITS = /^\.?[0#?]/;
const DATE_PART = /^([ymdhs]|AM\/PM)/i;
const COLOUR = /^\[(black|blue|cyan|green|magenta|red|white|yellow|color ?\d+)\]$/i;
const SYSTEM_DATE = /^\[\$-(F800|x-sysdate)\]/i;
/** A locale whose id ends in 09 is English. */
const FOREIGN_LOCALE = /^\[\$-(?![\da-f]*09\]|en\b)/i;
const DAY_MS = 86_400_000;
const MAX_CODE_LENGTH = 255;

// A spreadsheet keeps 15 digits, which is how 0.1 + 0.2 shows as 0.3.
const general = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 15, useGrouping: false });
const unknown: Show = () => undefined;

/** `epoch` is the time of day 0, in milliseconds. */
export function formatOf(code: string | undefined, epoch: number): Format {
  if (code === undefined || code.length > MAX_CODE_LENGTH) return { number: unknown, text: (value) => value };
  const sections: string[][] = [[]];
  for (const token of (SYSTEM_DATE.test(code) ? "yyyy-mm-dd" : code || "General").match(TOKEN) ?? []) {
    if (token === ";") sections.push([]);
    else sections.at(-1)?.push(token);
  }
  const forText = sections.length > 3 || sections.at(-1)?.includes("@") ? sections.pop() : undefined;
  const [positive = (value: number) => general.format(value), negative, zero] = sections.map((tokens) =>
    tokens.some((token) => DATE_PART.test(token)) ? dateShower(tokens, epoch) : numberShower(tokens),
  );
  const hasCondition = sections.flat().some((token) => /^\[[<>=]/.test(token));
  return {
    number(value) {
      if (hasCondition) return undefined;
      if (value >= 0) return (value === 0 && zero ? zero : positive)(value);
      if (negative !== undefined) return negative(-value);
      const isDate = sections[0]?.some((token) => DATE_PART.test(token));
      return isDate ? undefined : positive(-value)?.replace(/^(?=.*[1-9])/, "-");
    },
    text: (value) => (forText ? fill(forText, (token) => (/^(@|General)$/i.test(token) ? value : undefined)) : value),
  };
}

/** Joins what `show` makes of each token, or else its own text. */
function fill(tokens: string[], show: (token: string, at: number) => string | undefined): string | undefined {
  const parts = tokens.map((token, at) => show(token, at) ?? literalOf(token));
  return parts.includes(undefined) ? undefined : parts.join("");
}

function literalOf(token: string): string | undefined {
  if (token.startsWith('"')) return token.slice(1, -1);
  if (token.startsWith("\\")) return token.slice(1);
  if (token.startsWith("_")) return " ";
  if (token.startsWith("*") || COLOUR.test(token)) return "";
  if (token.startsWith("[")) return /^\[\$([^\]-]*)/.exec(token)?.[1];
  return /^[a-z0#?@]/i.test(token) || DIGITS.test(token) ? undefined : token;
}

function numberShower(tokens: string[]): Show {
  const [pattern = "0", ...more] = tokens.filter((token) => DIGITS.test(token) && token !== "??");
  const [whole = "", fraction = ""] = pattern.split(".");
  const zeros = (digits: string): number => digits.split("0").length - 1;
  // Fractions, exponents, digits in groups of their own and scaling by thousands.
  if (more.length > 0 || whole.endsWith(",") || tokens.includes(",") || pattern.length > 20) return unknown;
  const digits = new Intl.NumberFormat("en-US", {
    minimumIntegerDigits: Math.max(zeros(whole), 1),
    minimumFractionDigits: zeros(fraction),
    maximumFractionDigits: fraction.length,
    useGrouping: whole.includes(","),
  });
  const scale = 100 ** tokens.filter((token) => token === "%").length;
  return (value) => {
    // As a string it is rounded in decimal, so that 1.005 shows as 1.01.
    const exact = (value * scale).toPrecision(15) as unknown as number;
    const shown = zeros(whole) === 0 ? digits.format(exact).replace(/^0/, "") : digits.format(exact);
    return fill(tokens, (token) =>
      /^General$/i.test(token) ? general.format(value) : token === pattern ? shown : token === "??" ? "" : undefined,
    );
  };
}

function dateShower(tokens: string[], epoch: number): Show {
  const parts = tokens.map((token) => (DATE_PART.test(token) ? token.toLowerCase() : ""));
  const isForeign = tokens.some((token) => FOREIGN_LOCALE.test(token));
  const isMinutes = (at: number): boolean =>
    /^h/.test(parts.slice(0, at).findLast(Boolean) ?? "") || /^s/.test(parts.slice(at + 1).find(Boolean) ?? "");
  const named = (options: Intl.DateTimeFormatOptions): ((date: Date) => string | undefined) => {
    let names: Intl.DateTimeFormat | undefined;
    return (date) =>
      isForeign
        ? undefined
        : (names ??= new Intl.DateTimeFormat("en-US", { ...options, timeZone: "UTC" })).format(date);
  };
  const showers = parts.map((part, at): ((date: Date) => string | undefined) => {
    const padded = (read: (date: Date) => number) => (date: Date) =>
      String(read(date)).padStart(Math.min(part.length, 2), "0");
    const length = part.length === 3 ? "short" : "long";
    if (part === "am/pm") return (date) => (date.getUTCHours() < 12 ? "AM" : "PM");
    if (/^y/.test(part)) return padded((date) => date.getUTCFullYear() % (part.length > 2 ? 10_000 : 100));
    if (/^m{3,4}$/.test(part)) return named({ month: length });
    if (/^d{3,}$/.test(part)) return named({ weekday: length });
    if (/^mm?$/.test(part))
      return padded(isMinutes(at) ? (date) => date.getUTCMinutes() : (date) => date.getUTCMonth() + 1);
    if (/^d/.test(part)) return padded((date) => date.getUTCDate());
    if (/^s/.test(part)) return padded((date) => date.getUTCSeconds());
    if (!/^h/.test(part)) return () => undefined;
    return padded((date) => (parts.includes("am/pm") ? date.getUTCHours() % 12 || 12 : date.getUTCHours()));
  });
  const hasDay = parts.some((part) => /^[yd]|^mmm/.test(part));
  return (value) => {
    const date = new Date(epoch + Math.round((value * DAY_MS) / 1000) * 1000);
    // Spreadsheets disagree about the days before March 1900.
    if (!(date.getUTCFullYear() <= 9999) || (hasDay && date.getTime() < Date.UTC(1900, 2))) return undefined;
    return fill(tokens, (_, at) => showers[at]?.(date));
  };
}
