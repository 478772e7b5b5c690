import { FindKitError, normalizeName } from "../../src";
import { translateFlowError } from "../../src/client/reports/flowErrors";
import { quote } from "../../src/values/error";
import { visible } from "../../src/values/text";
import { refused } from "../support/refused";

const SCOTLAND = "\u{1f3f4}\u{e0067}\u{e0062}\u{e0073}\u{e0063}\u{e0074}\u{e007f}";

test.each(["josé", "Ærø 東京 שלום", "e\u0301", "👩🏽‍💻 ❤️ 1️⃣", SCOTLAND])("%s is shown as written", (text) => {
  expect(quote(text)).toBe(`"${text}"`);
});

test.each([
  ["a zero-width space", "a\u200bb", "a\\u200bb"],
  ["a joiner between letters", "a\u200db", "a\\u200db"],
  ["a bidi override", "\u202eb", "\\u202eb"],
  ["a soft hyphen", "a\u00adb", "a\\u00adb"],
  ["a Hangul filler", "\u3164", "\\u3164"],
  ["a variation selector", "a\ufe0f", "a\\ufe0f"],
  ["a terminal's control", "\u009b2J", "\\u009b2J"],
  ["a tag behind an emoji", "😀\u{e0041}", "😀\\udb40\\udc41"],
  ["half a pair", "\ud83d", "\\ud83d"],
])("%s is spelt out, in any message", (_, text, shown) => {
  expect(visible(text)).toBe(shown);
  expect(quote(text)).toBe(`"${shown}"`);
  expect(new FindKitError("NOT_FOUND", `${text}\n\tnext`).message).toBe(`NOT_FOUND: ${shown}\n\tnext`);
});

test("a quoted value shows an odd space, and is cut between characters", () => {
  expect(quote("1\u00a0000 a")).toBe('"1\\u00a0000 a"');
  expect(quote(`a${"😀".repeat(100)}`)).toBe(`"a${"😀".repeat(79)}..."`);
});

test("a letter that no name can hold is told from its lookalike", async () => {
  expect((await refused(() => normalizeName("\u0430lice"), "NAME_INVALID")).message).toContain('"\u0430" (U+0430)');
  expect((await refused(() => normalizeName("hi😀"), "NAME_INVALID")).message).toContain('"😀" (U+1F600)');
});

test.each([
  ["PRICE_ABOVE_MAX: 10.00000000 is above 2.50000000.", "PRICE_ABOVE_MAX: 10 is above 2.5."],
  ["PRICE_ABOVE_MAX: 0.00000000, 0.00000001, 100", "PRICE_ABOVE_MAX: 0, 0.00000001, 100"],
  ['PREMIUM_DUE: "1.50000000" costs 1.50000000', 'PREMIUM_DUE: "1.50000000" costs 1.5'],
  [
    'NAME_TAKEN: "a" 1.00000000 until @1 "" until @60',
    'NAME_TAKEN: "a" 1.00000000 until @1 "" until 1970-01-01T00:01:00Z',
  ],
  ['TOKEN_UNKNOWN: "a\nb\u202e\t" is unknown', 'TOKEN_UNKNOWN: "a\\u000ab\\u202e\\u0009" is unknown'],
  ["only (3.10000000) of v1.50000000 is left", "EXECUTION_FAILED: only (3.1) of v1.50000000 is left"],
])("a contract's %j reads well", (said, shown) => {
  const report = `[Error Code: 1101] Execution failed:\nerror: panic: ${said}\n --> 01cf0e2f2f715450.FIND:1:2\n`;
  expect(translateFlowError(report, {})?.message).toBe(shown);
});
