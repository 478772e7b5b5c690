import { composed, spellingsOf } from "../../../../src/tools/cli/sheets/spellings";

const itemsWith = (text: string, name = "Hull") => [
  { title: "A", description: "", thumbnail: "ipfs://a", medias: [], traits: { [name]: text }, editions: 1 },
];
const knownAs = (text: string) => spellingsOf(itemsWith(text))[0];

// The first column is how begun jobs are known on the chain, and so can never change.
test.each([
  ["Café noir", "Cafe\u0301 noir", "Café\u00a0noir"],
  ["1.5", "1.50", "1,5", "+1.5", "１.５"],
  ["7", "007", "7.0"],
  ["1234.5", "1,234.50", "1.234,5", "1\u00a0234,5"],
  ["18446744073709551615"],
  ["0.123456789", "0.123456789012"],
  ["50%", "50.00%", "50 %"],
  ["$5", "$5.00"],
  ["true", "TRUE"],
  ["2024-03-01", "2024/3/1", "1-Mar-24", "March 1, 2024", "2024-03-01 0:00"],
  ["1/3/2024", "01/03/24", "01.03.2024"],
  ["2024-03-15", "3/15/2024", "15.03.24"],
  ["2024-03", "March 2024", "Mar-24"],
  ["--03-01", "March 1", "1-Mar"],
  ["Marble 2024"],
  ["21:05", "9:05:00 PM"],
  ["1.2.3"],
])("a job is known by %j", (plain, ...others) => {
  for (const text of [plain, ...others]) expect(knownAs(text)).toEqual(itemsWith(plain));
});

test.each([
  ["2024-03-01", "3/1/2024"],
  ["2024-03-01", "01.03.2024"],
  ["2024-03-01", "45352"],
  ["1/3/2024", "2024-01-03"],
  ["1/3/2024", "2024-03-01"],
  ["1.234", "1,234"],
])("a job begun with %j is found once a spreadsheet has made that %j", (before, after) => {
  expect(spellingsOf(itemsWith(after))).toContainEqual(knownAs(before));
});

test.each([
  ["2024-03-01 3/15/2024", "3/1/2024 3/15/2024"],
  ["3/1/2024 3/15/2024", "2024-03-01 2024-03-15"],
  ["2024-03-01 1.2.10", "3/1/2024 1.2.10"],
  ["1,125 01.03.2024", "1.125 2024-03-01"],
])("a job begun with the cells %j is found as %j", (before, after) => {
  const rows = (cells: string) => cells.split(" ").flatMap((text) => itemsWith(text));
  expect(spellingsOf(rows(after))).toContainEqual(spellingsOf(rows(before))[0]);
});

test.each([
  ["March 2024", "Mar-25"],
  ["Red", "red"],
  ["10", "100"],
  ["1.5", "15"],
  ["5", "-5"],
  ["5", "5%"],
  ["2024-03-01", "2024-01-03"],
  ["1/3/2024", "3/1/2024"],
  ["18446744073709551615", "18446744073709551614"],
])("%j and %j are different jobs", (one, other) => {
  expect(spellingsOf(itemsWith(other))).not.toContainEqual(knownAs(one));
});

test("a job is also looked for as it is written, decomposed, and with its headings in another case", () => {
  expect(spellingsOf(itemsWith("1.50"))).toContainEqual(itemsWith("1.50"));
  expect(spellingsOf(itemsWith("é"))).toContainEqual(itemsWith("e\u0301"));
  expect(spellingsOf(itemsWith("Red", "HULL"))).toContainEqual(itemsWith("Red"));
  expect(spellingsOf(itemsWith("Red", "1"))).toHaveLength(1);
});

test("what is minted keeps its spelling", () => {
  expect(composed([...itemsWith("1.50"), ...itemsWith("e\u0301")])).toEqual([...itemsWith("1.50"), ...itemsWith("é")]);
});
