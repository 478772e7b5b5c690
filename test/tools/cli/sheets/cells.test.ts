import { refuseProblems, standing } from "../../../../src/tools/cli/sheets/problems";
import { gifts, matching, refusal, said, series } from "./support";

const inTrait = (text: string) => series(["title;image;trait: Hull", `A;ipfs://a;"${text.replaceAll('"', '""')}"`]);

test.each<[RegExp, string[]]>([
  [/error value/, ["#N/A", "#REF!", "#NAME?", "#DIV/0!", "#SPILL!", "#ERROR!", "#GETTING_DATA", "Loading..."]],
  [/error value/, ["#NV", "#WERT!", "#ÜBERLAUF!", "#VALEUR !", "#¡VALOR!", "#¿NOMBRE?", "#N/D", "#N/D!", "#VERW!"]],
  [/error value/, ["#Н/Д", "#ЗНАЧ!", "#ΤΙΜΗ!", "#DĚLENÍ_NULOU!", "#HIÁNYZIK", "#YOK", "#PUUTTUU!", "#値!", "#名前?"]],
  [/error value/, ["#DELENIENULOU!", "#Name?", "Err:502", "Fehler:511", "Err :522"]],
  [/Widen the column/, ["###", "########"]],
  [/ditto mark/, ['"', '" "', "''", "〃", "”", "„", '-"-', "-//-", ",,", "ditto", "dito", "Same As Above"]],
  [/a formula/, ["=B2", '=IMAGE("x")', '="No. "&A2']],
  [/control character/, ["\x1b[31mRed", "a\u202eb"]],
  [/garbled/, ["CafÃ©", "Itâ€™s"]],
])("doubts a cell as %s: %j", (cause, texts) => {
  for (const text of texts) expect([text, ...said(inTrait(text))]).toEqual([text, ...matching(cause)]);
});

test("text that only resembles those is data", () => {
  const texts = [
    "#1 Fan",
    "N/A",
    "#FF0000",
    "#WAGMI",
    "#GM",
    "#name",
    "##",
    "Room:502",
    "Ditto",
    "=)",
    "-",
    "SÃO",
    '6"',
  ];
  for (const text of texts) expect(inTrait(text)).toMatchObject({ items: [{ traits: { Hull: text } }], problems: [] });
});

test("an error value counts in each column that is read, in its heading too, and in no other", () => {
  const { items, ...found } = series(["title,image,description,notes,trait: #REF!", "#N/A,#N/A,#REF!,#REF!,Red"]);
  expect(items).toEqual([]);
  expect(said(found)).toEqual(
    matching(/^2\? title: "#N\/A" is/, /^2! thumbnail: "#N\/A" is/, /^2\? desc/, /^2\? trait/),
  );
  expect(said(gifts(["id,to,why", "1,alice,#N/A", '2,bobby,""""']))).toEqual([]);
});

test("a title that a spreadsheet has rounded is doubted", () => {
  expect(said(series(["title,image", "1.23E+15,ipfs://a"]))).toEqual(matching(/^2\? title: a spreadsheet has rounded/));
});

test("long ids are doubted if all have only zeros after 15 digits", () => {
  expect(said(gifts(["id,to", "1234567890123450,alice", "7,alice", "12345678901234600,bobby"]))).toEqual(
    matching(/^2\? id: "1234567890123450" has only zeros/, /^4\? id/),
  );
  expect(said(gifts(["id,to", "1234567890123450,alice", "1234567890123451,bobby"]))).toEqual([]);
});

test("reads ids and addresses that an export has dressed", () => {
  const { items } = gifts(["id;to", '="7";="01cf0e2f2f715450"', "'8;'0x01", "9,00;alice"]);
  expect(items).toMatchObject([{ id: 7n, to: "0x01cf0e2f2f715450" }, { id: 8n, to: "0x0000000000000001" }, { id: 9n }]);
  expect(said(gifts(["id;to", "1.000;alice"]))).toEqual(matching(/^2! id/));
});

test.each([
  ["1cf0e2f2f715450", /lost digits/],
  ["123456789012345", /lost digits/],
  ["TBD", /remark/],
  ["Summe", /remark/],
  ["gesamt", /remark/],
  ["count", /remark/],
  ["Dito", /remark/],
  ["ditto", /ditto mark/],
  ["1-Mar", /date/],
])("doubts the recipient %j, unless it is written as a name", (to, cause) => {
  expect(said(gifts(["id,to", `1,${to}`]))).toEqual(matching(cause));
  expect(gifts(["id,to", `1,${to}.find`])).toMatchObject({ items: [{ to: to.toLowerCase() }], problems: [] });
});

test("only a doubt is waived, by --as-is or by lying in a row that is done", () => {
  const { problems } = series(["title,image", "#N/A,ipfs://a", "#REF!,ipfs://b", "C,"]);
  const rows = (options) => standing(problems, options).map(({ row }) => row);
  expect([rows({}), rows({ nextRow: 3 }), rows({ asIs: true }), rows({ nextRow: Infinity })]).toEqual([
    [2, 3, 4],
    [3, 4],
    [4],
    [4],
  ]);
  expect(() => refuseProblems(problems.slice(0, 2))).toThrow(refusal(/add --as-is/));
  expect(() => refuseProblems(problems)).toThrow(refusal(/it is empty\.$/));
});
