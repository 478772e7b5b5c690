import type { ForgeItem } from "../../../domains/forge";

type Item = Required<ForgeItem>;

interface Spelling {
  text(text: string): string;
  traitName?(name: string): string;
}

/** How to read what a spreadsheet writes differently from one country to the next. */
interface Habit {
  /** Of a date in figures, such as "1/3/2024". Such a date is then written in ISO 8601. */
  readOrder?: "dayFirst" | "monthFirst";
  /** Reads only the dates with this separator, and so leaves a version such as "1.2.10" alone. */
  separator?: string;
  /** Of a date that is certain, which is then written in figures if those could be read both ways. */
  writeOrder?: "dayFirst" | "monthFirst";
  /** "1.234" is a thousand and more, and "1,234" is not. */
  decimalComma?: boolean;
  /** A number of five digits is a date that has lost its format. */
  countsDays?: boolean;
}

const DATE_HABITS: Habit[] = [
  {},
  { countsDays: true },
  ...(["dayFirst", "monthFirst"] as const).flatMap((order) => [
    { writeOrder: order },
    ...[undefined, "/", ".", "-"].map((separator) => ({ readOrder: order, separator })),
  ]),
];
const HABITS = DATE_HABITS.flatMap((habit) => [habit, { ...habit, decimalComma: true }]);
const HEADING_CASES = [
  (name: string) => name.toLowerCase(),
  (name: string) => name.toUpperCase(),
  (name: string) => name.toLowerCase().replace(/^./, (first) => first.toUpperCase()),
  (name: string) => name.toLowerCase().replace(/(^|\s)./g, (first) => first.toUpperCase()),
];
const MONTHS = "january february march april may june july august september october november december".split(" ");
const NUMBER = /^\+?([$€£-]{0,2}) ?(\d[\d.,' ]*?|[.,]\d+) ?([%€£]?)$/;
const TIME = /(?:^|[ T])(\d\d?):(\d\d)(:\d\d)?(?: ?([ap])m)?$/i;

/** What is minted: the same letters whether the file has "é" as one character or as two. */
export function composed<Each extends Item>(items: Each[]): Each[] {
  return respell(items, { text: (text) => text.normalize() });
}

/**
 * A spreadsheet that opens a file and saves it writes "1.50" as "1.5" or "1,5", and dates in its own way. A new job is
 * known by the first of these spellings, which undoes that. The others are those by which the same rows may be known
 * already: as they are written, which is how release 0.1.0 and `forge.mint` know them, or with dates read otherwise,
 * or with the traits' headings in another case.
 */
export function spellingsOf(items: Item[]): Item[][] {
  const [texts, names] = [new Set<string>(), new Set<string>()];
  const noteIn = (set: Set<string>) => (text: string) => (set.add(text), text);
  respell(items, { text: noteIn(texts), traitName: noteIn(names) });
  const usual = new Map([...texts, ...names].map((text) => [text, plain(text, {})]));
  // A habit changes only what has been read as a number or a date, and so has no letter left.
  const plainly = (habit: Habit): Spelling => ({
    text(text) {
      const spelt = usual.get(text) ?? text;
      return /[a-z]/i.test(spelt) ? spelt : plain(text, habit);
    },
  });
  const spellings: Spelling[] = [
    plainly({}),
    { text: (text) => text },
    { text: (text) => text.normalize() },
    { text: (text) => text.normalize("NFD") },
    ...HABITS.map(plainly),
    ...HEADING_CASES.map((traitName) => ({ ...plainly({}), traitName })),
  ];
  // Most of them change nothing in most files, which the distinct texts show at less cost than the items.
  const effectOf = ({ text, traitName = text }: Spelling): string =>
    [...Array.from(texts, text), ...Array.from(names, traitName)].join("\0");
  const distinct = new Map(spellings.map((spelling) => [effectOf(spelling), spelling]));
  return [...distinct.values()].map((spelling) => respell(items, spelling));
}

function respell<Each extends Item>(items: Each[], { text: spell, traitName = spell }: Spelling): Each[] {
  return items.map((item) => ({
    ...item,
    title: spell(item.title),
    description: spell(item.description),
    thumbnail: spell(item.thumbnail),
    medias: item.medias.map(({ url, mediaType }) => ({ url: spell(url), mediaType })),
    traits: Object.fromEntries(Object.entries(item.traits).map(([name, text]) => [traitName(name), spell(text)])),
  }));
}

/** Part of a job's identity, so a change here would make a begun job start again. */
function plain(written: string, habit: Habit): string {
  const text = written.normalize().replace(/[\u00a0\u202f０-９．，]/g, (wide) => wide.normalize("NFKC"));
  if (/^(true|false)$/i.test(text)) return text.toLowerCase();
  if (text.length > 40 || !/\d/.test(text)) return text;
  if (habit.countsDays && /^\d{5}$/.test(text))
    return new Date(Date.UTC(1899, 11, 30 + Number(text))).toISOString().slice(0, 10);
  return plainNumber(text, habit) ?? plainMoment(text, habit) ?? text;
}

function plainNumber(text: string, { decimalComma }: Habit): string | undefined {
  const [, before, figures, after] = NUMBER.exec(text) ?? [];
  if (figures === undefined) return undefined;
  const english = /^([1-9]\d{0,2}(?:[,' ]\d{3})+|\d*)(?:\.(\d+))?$/;
  const continental = /^([1-9]\d{0,2}(?:[.' ]\d{3})+|\d*)(?:,(\d+))?$/;
  const [first, second] = decimalComma ? [continental, english] : [english, continental];
  const [, whole, fraction = ""] = first.exec(figures) ?? second.exec(figures) ?? [];
  if (whole === undefined) return undefined;
  const digits = whole.replace(/\D/g, "").replace(/^0+/, "") || "0";
  // A spreadsheet saves a long fraction as it shows it, in about ten digits.
  const rounded = Number(`${digits}.${fraction}`).toPrecision(Math.max(9, Math.min(digits.length + 2, 21)));
  return `${before}${/[1-9]/.test(fraction) ? Number(rounded) : digits}${after}`;
}

/** A date, a time of day, or both. */
function plainMoment(text: string, habit: Habit): string | undefined {
  const [matched, hour, minute, second = ":00", half] = TIME.exec(text) ?? [];
  if (matched === undefined) return plainDate(text, habit);
  const hours = half === undefined ? Number(hour) : (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0);
  const time = `${twoDigits(hours)}:${minute}${second === ":00" ? "" : second}`;
  if (matched === text) return time;
  const date = plainDate(text.slice(0, -matched.length), habit);
  return date && (time === "00:00" ? date : `${date} ${time}`);
}

function plainDate(text: string, { readOrder, separator, writeOrder }: Habit): string | undefined {
  const [, first, second, last] = /^(\d\d?)[-/.](\d\d?)[-/.](\d\d|\d{4})$/.exec(text)?.map(Number) ?? [];
  if (first !== undefined && second !== undefined && last !== undefined) {
    if (!isAmbiguous(first, second)) return iso(last, Math.min(first, second), Math.max(first, second));
    if (readOrder === undefined || !text.includes(separator ?? "")) return `${first}/${second}/${fullYear(last)}`;
    return readOrder === "dayFirst" ? iso(last, second, first) : iso(last, first, second);
  }
  const date = certainDate(text);
  if (date === undefined) return partialDate(text);
  const [year, month, day] = date;
  if (writeOrder === undefined || !isAmbiguous(day, month)) return iso(year, month, day);
  return `${writeOrder === "dayFirst" ? `${day}/${month}` : `${month}/${day}`}/${fullYear(year)}`;
}

/** Whether it takes a habit to say which of the two is the month, as it does not in "3/15/2024". */
function isAmbiguous(one: number, other: number): boolean {
  const [low, high] = [Math.min(one, other), Math.max(one, other)];
  return low !== high && !(low >= 1 && low <= 12 && high > 12 && high <= 31);
}

/** A month with only its year or its day. A spreadsheet saves "March 2024" as "Mar-24", and "March 1" as "1-Mar". */
function partialDate(text: string): string | undefined {
  const forms = [
    /^(?<month>[a-z]{3,9})(?:[- ](?=\d{4})|-)(?<year>\d\d|\d{4})$/i,
    /^(?<month>[a-z]{3,9}) (?<day>\d\d?)$/i,
    /^(?<day>\d\d?)[- ](?<month>[a-z]{3,9})$/i,
  ];
  const { year, month = "", day } = forms.map((form) => form.exec(text)?.groups).find(Boolean) ?? {};
  const number = monthOf(month);
  if (number === 0) return undefined;
  if (year === undefined) return `--${twoDigits(number)}-${twoDigits(Number(day))}`;
  return `${fullYear(Number(year))}-${twoDigits(number)}`;
}

/** From 1, or 0 for any other word. */
function monthOf(name: string): number {
  return name === "" ? 0 : MONTHS.findIndex((month) => month.startsWith(name.toLowerCase())) + 1;
}

/** Year first, or with the month by name. */
function certainDate(text: string): [year: number, month: number, day: number] | undefined {
  const forms = [
    /^(?<year>\d{4})[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)$/,
    /^(?<day>\d\d?)[- ](?<month>[a-z]{3,9})[- ](?<year>\d\d|\d{4})$/i,
    /^(?<month>[a-z]{3,9}) (?<day>\d\d?), (?<year>\d{4})$/i,
  ];
  const { year, month = "", day } = forms.map((form) => form.exec(text)?.groups).find(Boolean) ?? {};
  const number = Number(month) || monthOf(month);
  return number === 0 ? undefined : [Number(year), number, Number(day)];
}

function iso(year: number, month: number, day: number): string {
  return `${fullYear(year)}-${twoDigits(month)}-${twoDigits(day)}`;
}

/** As Excel reads a year of two digits. */
function fullYear(year: number): number {
  return year >= 100 ? year : year + (year < 30 ? 2000 : 1900);
}

function twoDigits(number: number): string {
  return String(number).padStart(2, "0");
}
