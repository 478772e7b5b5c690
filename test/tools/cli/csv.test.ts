import { AIRDROP_LAYOUT, giftsOf } from "../../../src/tools/cli/csv/airdropRows";
import { decode } from "../../../src/tools/cli/csv/decode";
import { MINT_LAYOUT, seriesOf } from "../../../src/tools/cli/csv/mintRows";
import { parseSheet } from "../../../src/tools/cli/csv/sheet";

const gifts = (file: string | Buffer): ReturnType<typeof giftsOf> =>
  giftsOf(parseSheet(decode(Buffer.from(file)), AIRDROP_LAYOUT));
const series = (text: string): ReturnType<typeof seriesOf> => seriesOf(parseSheet(text, MINT_LAYOUT));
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
  ["PK\x03\x04", /workbook/],
])("refuses the file %j", (file, message) => expect(() => gifts(file)).toThrow(message));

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
