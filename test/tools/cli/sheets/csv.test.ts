import { decode } from "../../../../src/tools/cli/sheets/csv/decode";
import { gifts, matching, refusal, said, series } from "./support";

const PLAIN = "id,to\n7,Alice.find\n18446744073709551615,0x01CF0E2F2F715450\n";

test.each<[string, string | Buffer]>([
  ["a byte-order mark", `\ufeff${PLAIN}`],
  ["UTF-16 with tabs", Buffer.from(`\ufeff${PLAIN.replaceAll(",", "\t")}`, "utf16le")],
  ["big-endian UTF-16", Buffer.from(`\ufeff${PLAIN}`, "utf16le").swap16()],
  ["semicolons under a title", `sep=;\nWinners, "May";\n;\n${PLAIN.replaceAll(",", ";")}`],
  ["blank rows and mixed line ends", PLAIN.replace("\n", "\r\n,\r\r\n")],
  ["other headings, and quotes after spaces", PLAIN.replace("id,to", 'NFT ID, "Recipient",Why')],
])("reads %s", (_, file) => {
  expect(gifts(file)).toMatchObject({
    items: [
      { id: 7n, to: "alice" },
      { id: 18446744073709551615n, to: "0x01cf0e2f2f715450" },
    ],
    problems: [],
  });
});

test("names the spreadsheet's row and the cause of every error", () => {
  const rows = ["Title", "id;to;why", '1;alice;"two\nlines"', "", "1.23E+15;1,79E+15", "1;bob", "2;", "3;bob;;x"];
  expect(gifts(rows.join("\n")).problems.map(({ row, cause }) => `${row} ${cause}`)).toEqual([
    expect.stringMatching(/^5 id: a spreadsheet has rounded it to "1.23E\+15"/),
    expect.stringMatching(/^5 to: a spreadsheet has rounded/),
    "6 id: it repeats row 3.",
    "7 to: it is empty.",
    expect.stringMatching(/^8 "x" is under no heading/),
  ]);
});

test.each([
  ["7,alice", /no header/],
  ["id,to\n", /no rows/],
  ["id,to,address\n1,bob,0x01", /"to" and "address" are the same column/],
  ['id,to\n1,bob\n2,"bob\n3,bob', /Row 3 has a quote/],
  ['"Winners\nid,to\n1,bob', /Row 1 has a quote/],
  ["", /empty/],
  ["<html><table><tr><td>id</td><td>to</td>", /HTML or XML/],
])("refuses the file %j", (file, message) => expect(() => gifts(file)).toThrow(refusal(message)));

test("a code page is taken from the user, and never guessed", () => {
  const bytes = Buffer.from("title\nCaf\xe9 \x80", "latin1");
  expect(() => decode(bytes)).toThrow(/Line 2 .*--encoding/);
  expect(decode(bytes, "windows-1252")).toBe("title\nCafé €");
});

test("checks a mint's rows against the forge's caps", () => {
  const rows = ["A,ipfs://a,2,Red", "A,ipfs://a,2,Red", `${"é".repeat(129)},a.png,1.000,${"x".repeat(257)}`];
  const { items, problems } = series(["Title,Image,Editions,Trait: Hull", ...rows].join("\n"));
  expect(items).toMatchObject([{ title: "A", editions: 2, traits: { Hull: "Red" } }]);
  expect(problems.map(({ row, cause }) => `${row} ${cause.replace(/: [a-z"].*/, "")}`)).toEqual([
    "3 all columns",
    "4 title",
    "4 thumbnail",
    "4 Trait: Hull",
    "4 editions",
  ]);
  expect(() => series("title,image,edition\nA,ipfs://a,5")).toThrow(/"edition" is unknown/);
});

const HEADER = "title,thumbnail,description,trait: Hull";

test.each<[string, string[], RegExp]>([
  [
    "opens a cell that a later quoted one closes",
    ['A,ipfs://a,"First,Red', 'B,ipfs://b,"Last",Red'],
    /^2\? .*next line/,
  ],
  [
    "is closed by an inch mark",
    ['A,ipfs://a,"First,Red', "B,ipfs://b,,Red", 'C,ipfs://c,12",Red'],
    /^2\? .*next 2 lines/,
  ],
  [
    "is a ditto mark in two rows",
    ["A,ipfs://a,Sea,Red", 'B,ipfs://b,Sky,"', 'C,ipfs://c,Sun,"'],
    /^3\? a quote is not closed/,
  ],
  ["is a ditto mark in the first column", ["A,ipfs://a", '",ipfs://b', '",ipfs://c'], /^3\? a quote is not closed/],
  [
    "is a ditto mark in two columns",
    ["A,ipfs://a,Sea,Red", 'B,ipfs://b,","'],
    /^3\? a quote makes one cell of several/,
  ],
  ["is not doubled inside a quoted cell", ['A,ipfs://a,"She said "hi" twice",Red'], /^2\? description: the quotes/],
  ["takes in a row with a bad URL", ['A,ipfs://a,"First,Red', 'B,b.png,12",Red'], /^2\? .*next line/],
  ["is curly", ["A,ipfs://a,“Sea, sky”"], /^2\? curly quotes/],
  ["is missing around a comma", ["A,ipfs://a,Sea, sky,", "B,ipfs://b,Sun,Red"], /^2\? .*"sky" may have moved/],
])("refuses a row with a quote that %s", (_, rows, cause) => {
  expect(said(series([HEADER, ...rows]))).toEqual(matching(cause));
});

test("rows are not lost in a column that is ignored, or in the header", () => {
  expect(said(gifts(["id,to,notes", '1,alice,"', '2,bobby,"', "3,carol,"]))).toEqual(matching(/^2\? a quote/));
  expect(said(gifts(['id,to,"notes', '1,alice,12"', "2,bobby,"]))).toEqual(matching(/^1\? a quote/));
  expect(said(gifts(["id,to,notes", '1,alice,"The "best" fan"', '2,bobby,"prizes:\n2, 3 and 4"']))).toEqual([]);
});

test.each([
  ['"One,\nand a ""second"""', 'One,\nand a "second"'],
  ['"See\r\nhttps://example.com,\r\nand more"', "See\nhttps://example.com,\nand more"],
  ['12" wide', '12" wide'],
  ['"Starry" night', '"Starry" night'],
  ['"Sea, sky"  ', "Sea, sky"],
  ['"Sea," ', "Sea,"],
  ['="007"', "007"],
])("reads the cell %j", (cell, description) => {
  expect(series([HEADER, `A,ipfs://a,${cell},Red`])).toMatchObject({ items: [{ description }], problems: [] });
});

test("a delimiter that ends every row moves nothing", () => {
  expect(said(series([HEADER, "A,ipfs://a,Sea,Red,", "B,ipfs://b,Sky,Red,"]))).toEqual([]);
});

test("rows that a sort has put above the header are not left out", () => {
  expect(said(gifts(["Winners,May", "1,alice", "2,bobby", "id,to", "3,carol"]))).toEqual(
    matching(/^2\? .*above/, /^3\?/),
  );
  expect(said(series(["Source,https://example.com", "", "title,image", "A,ipfs://a"]))).toEqual([]);
});

test("a last row of totals is left out, unless it could be a row", () => {
  expect(gifts(["id,to,price", "1,alice,5", "Total,,5"])).toMatchObject({ items: [{ id: 1n }], problems: [] });
  expect(series(["title,image,editions", "A,ipfs://a,2", "Summe:,,2"]).items).toHaveLength(1);
  expect(series(["title,image", "A,ipfs://a", "Total,ipfs://t"]).items).toHaveLength(2);
  expect(said(gifts(["to,id", "alice,1", "Total,6"]))).toEqual(matching(/^3\? to: "Total" reads as a remark/));
  expect(said(gifts(["id,to", "Total,1", "1,alice"]))).toContainEqual(expect.stringMatching(/^2! id/));
});
