import { MINT_LAYOUT } from "../../../../src/tools/cli/sheets/mintRows";
import { readSheet } from "../../../../src/tools/cli/sheets/sheet";
import { gifts, matching, partsOf, refusal, said, series, type Value, workbook, zip } from "./support";

const ROWS = [
  ["id", "to"],
  [7, "alice"],
];
const inTrait = (value: Value, settings?: string) =>
  series(
    workbook(
      {
        rows: [
          ["title", "image", "trait: X"],
          ["A", "ipfs://a", value],
        ],
      },
      settings,
    ),
  );
const shown = (value: Value, settings?: string) => {
  const { items, problems } = inTrait(value, settings);
  expect(problems).toEqual([]);
  return items[0].traits.X;
};

test("a workbook reads as the same rows do in CSV", () => {
  const rows = [["Winners"], [], ["id", "to"], [123456789012345, " Alice "], ["18446744073709551615", "0x01"]];
  expect(gifts(workbook({ rows }))).toEqual(gifts(rows.map((row) => row.join())));
  expect(gifts(zip(partsOf([{ rows }]), { wide: true })).items).toHaveLength(2);
});

test.each<[number | string, string | number, string]>([
  [0.1 + 0.2, 0, "0.3"],
  [1e-7, 0, "0.0000001"],
  [0.125, 9, "13%"],
  [0.07, "0.0%", "7.0%"],
  [7, "000", "007"],
  [1.005, 2, "1.01"],
  [-0.001, 2, "0.00"],
  [-1234.5, "#,##0.00;[Red](#,##0.00)", "(1,234.50)"],
  [0, '0;-0;"none"', "none"],
  [0.5, "#.00", ".50"],
  [5, '"No. "00\\!', "No. 05!"],
  [12.5, "_([$€-407]* #,##0.00_)", "€12.50"],
  [5, 49, "5"],
  ["Bell", '"Mr "@', "Mr Bell"],
  [45352, 14, "2024-03-01"],
  [45352, "dd/mm/yy", "01/03/24"],
  [45352, "[$-409]dddd, mmm d, yyyy;@", "Friday, Mar 1, 2024"],
  [45352.545138888891, "m/d/yyyy h:mm AM/PM", "3/1/2024 1:05 PM"],
])("shows %j in the format %j as %j", (value, format, text) => expect(shown({ value, format })).toBe(text));

test("reads each way to store a value", () => {
  const rich =
    "<is><r><t>Sea &amp; </t></r><r><rPr><b/></rPr><t>sky&#128512;_x000D_\n.</t></r><rPh><t>hint</t></rPh></is>";
  expect(shown({ attributes: 't="inlineStr"', xml: rich })).toBe("Sea & sky😀\n.");
  expect(shown({ attributes: 't="b"', xml: "<v>1</v>" })).toBe("TRUE");
  expect(shown({ attributes: "t='str'", xml: "<x:f>A1</x:f><x:v><![CDATA[<b>]]></x:v>" })).toBe("<b>");
  expect(shown({ attributes: 't="str"', xml: '<f>""</f><v></v>' })).toBeUndefined();
  expect(shown({ xml: "<f>1-1</f><v>0</v>" })).toBe("0");
  expect(shown({ value: 43890, format: 14 }, '<workbookPr date1904="1"/>')).toBe("2024-03-01");
});

test.each<[Value, RegExp]>([
  [{ attributes: 't="e"', xml: "<f>1/0</f><v>#DIV/0!</v>" }, /"#DIV\/0!" is a spreadsheet's error/],
  [{ xml: "<f>A1</f>" }, /"=A1" is a formula whose result is not in the file/],
  [{ xml: "<f>A1</f><v/>" }, /result is not in the file/],
  [{ xml: "<f>A1</f><v>0</v>" }, /result is not in the file/],
  [1234567890123456, /keeps only 15 digits/],
  [{ value: 1.5, format: "# ?/?" }, /not certain/],
  [{ value: 12345, format: 11 }, /not certain/],
  [{ value: 12345, format: "#,##0," }, /not certain/],
  [{ value: 5, format: '[>3]"big";0' }, /not certain/],
  [{ value: 45352, format: "[$-407]mmmm" }, /not certain/],
  [{ value: 7, format: 14 }, /not certain/],
  [{ value: "Red", format: ";;;" }, /hidden by the format/],
])("refuses %j, and does not take it for an empty cell", (value, cause) => {
  const found = said(inTrait(value, '<calcPr fullCalcOnLoad="1"/>'));
  expect(found).toEqual(matching(new RegExp(`^2! trait: X: .*${cause.source}`)));
});

test("an id is the number behind its format, and never a rounded one, a date or a percentage", () => {
  const ids = [
    [1200, 3],
    [5, '"#"0'],
    [7.4, 1],
    [45352, 14],
    [3, 9],
  ];
  const found = gifts(workbook({ rows: [ROWS[0], ...ids.map(([value, format]) => [{ value, format }, "alice"])] }));
  expect(found.items.map(({ id }) => id)).toEqual([1200n, 5n]);
  expect(said(found)).toEqual(matching(/^4! id: "7.4"/, /^5! id: "2024-03-01"/, /^6! id: "300%"/));
});

test("what is hidden, crossed out or merged is refused where it is read", () => {
  const rows = [
    ["Winners"],
    ["id", "to", "why"],
    [1, "alice", { attributes: 't="e"', xml: "<v>#N/A</v>" }],
    [2, "bobby"],
    [3, { value: "carol", struck: true }],
    [4, "david", "both"],
    [5, "left over"],
  ];
  const after = `<mergeCells>${["A1:C1", "B6:B7", "C6:C7"].map((ref) => `<mergeCell ref="${ref}"/>`).join("")}</mergeCells>`;
  const before = '<cols><col min="2" max="3" hidden="1"/></cols>';
  expect(said(gifts(workbook({ rows, hiddenRows: [4], before, after })))).toEqual(
    matching(
      /^2\? to: its column is hidden/,
      /^4\? it is hidden/,
      /^5\? to: "carol" is crossed out/,
      /^7! to: .*merged with B6/,
    ),
  );
});

test("text is crossed out if any run of it is", () => {
  const runs = (strike: string) => `<r><t>ali</t></r><r><rPr>${strike}</rPr><t>ce</t></r>`;
  const inline = (strike: string) => ({ attributes: 't="inlineStr"', xml: `<is>${runs(strike)}</is>` });
  expect(said(inTrait(inline("<strike/>")))).toEqual(matching(/^2\? .*"alice" is crossed out/));
  expect(shown(inline('<strike val="0"/>'))).toBe("alice");
  const parts = partsOf([{ rows: ROWS }]);
  parts["xl/sharedStrings.xml"] = parts["xl/sharedStrings.xml"].replace("<t>alice</t>", runs("<strike/>"));
  expect(said(gifts(zip(parts)))).toEqual(matching(/^2\? to: "alice" is crossed out/));
});

test("an attribute with a very long name is read past", () => {
  expect(shown({ attributes: `${"a".repeat(500_000)}="1" x:t="b"`, xml: "<v>1</v>" })).toBe("TRUE");
});

test("of several sheets it reads the only visible one with a header, or the one that is named", () => {
  const list = (name: string, id: number, hidden = false) => ({ name, hidden, rows: [ROWS[0], [id, "alice"]] });
  const sheets = [{ name: "Read me", rows: [["Hello"]] }, list("Old", 1, true), list("May", 2)];
  expect(gifts(workbook(sheets)).items).toMatchObject([{ id: 2n }]);
  const two = workbook([...sheets, list("June", 3)]);
  expect(() => gifts(two)).toThrow(refusal(/"May", "June" could each be the list.*--sheet/));
  expect(gifts(two, { sheet: "june" }).items).toMatchObject([{ id: 3n }]);
  expect(() => gifts(two, { sheet: "July" })).toThrow(refusal(/no sheet "July". It has "Read me"/));
  expect(() => gifts(two, { sheet: "Read me" })).toThrow(refusal(/no header/));
  expect(() => gifts("id,to\n7,alice", { sheet: "May" })).toThrow(refusal(/this file is text/));
});

const parts = partsOf([{ rows: ROWS }]);
const SHEET = "xl/worksheets/sheet0.xml";
const edited = (from: string, to: string) => zip({ ...parts, [SHEET]: parts[SHEET].replace(from, to) });

test.each<[string, () => Buffer, RegExp]>([
  [".xls", () => Buffer.from("d0cf11e0a1b11ae1", "hex"), /\.xls workbook, or one with a password/],
  [".ods", () => zip({ mimetype: "", "content.xml": "" }), /OpenDocument.*Save or export it as \.xlsx/],
  [".numbers", () => zip({ "Index/Document.iwa": "" }), /Numbers file/],
  ["another zip file", () => zip({ "winners.csv": "id,to" }), /no workbook in it/],
  ["half a file", () => zip(parts).subarray(0, 500), /damaged/],
  ["a changed byte", () => zip(parts).fill(0, 60, 61), /damaged/],
  ["half a sheet", () => edited("</sheetData></worksheet>", ""), /damaged/],
  ["a DOCTYPE", () => edited("<worksheet>", '<!DOCTYPE a [<!ENTITY b "c">]><worksheet>'), /damaged/],
  ["a row twice", () => edited('<row r="2"', '<row r="1"'), /damaged/],
  ["a cell far to the right", () => edited('r="B2"', 'r="XFD2"'), /Row 2 has a cell beyond column 256/],
  ["parts that unpack to too much", () => zip(parts, { size: 300_000_000 }), /over 200 MB/],
  [
    "parts that unpack to more than they state",
    () => zip({ "_rels/.rels": Buffer.alloc(1e6) }, { size: 9 }),
    /damaged/,
  ],
])("refuses %s", (_, file, message) => expect(() => gifts(file())).toThrow(refusal(message)));

test("a Numbers document is refused by its name, since it can be a folder", () => {
  expect(() => readSheet("prints.numbers", MINT_LAYOUT)).toThrow(refusal(/Numbers file/));
});
