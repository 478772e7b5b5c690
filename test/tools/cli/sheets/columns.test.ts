import { AIRDROP_LAYOUT } from "../../../../src/tools/cli/sheets/airdropRows";
import { parseSheet } from "../../../../src/tools/cli/sheets/sheet";
import { gifts, matching, refusal, said, series } from "./support";

const [ONE, OTHER] = ["0x01cf0e2f2f715450", "0x179b6b1cb6755e31"];

test.each([
  "NFT #,Wallet Address",
  "Token No.,Recipient's address",
  "tokenIDs,flow_address",
  "Moment ID,Send to",
  "Item,Winner",
  "NFT ID*,What is your Flow wallet address?",
  "id,.find name",
  "id,Name or address",
  "id,Dapper wallet (0x…)",
  "id,Username",
  "id,Recipient name",
  "ID,Empfänger",
])("knows the headings %s", (header) => {
  expect(gifts([header, "7,alice"])).toMatchObject({ items: [{ id: 7n, to: "alice" }], problems: [] });
});

test.each([
  "Order ID,to",
  "Serial,to",
  "#,to",
  "id,Email address",
  "id,From address",
  "id,Contract address",
  "id,ETH wallet",
])("does not take %s for a header", (header) => expect(() => gifts([header, "7,alice"])).toThrow(refusal(/no header/)));

test("a column called name is the recipient only if its values show that", () => {
  expect(said(gifts(["id,name", "7,Dawn"]))).toEqual(matching(/^1\? "name" need not be the column to/));
  expect(gifts(["id,name", "7,dawn.find"])).toMatchObject({ items: [{ to: "dawn" }], problems: [] });
  expect(gifts(["id,name,Flow address", `7,Dawn,${ONE}`])).toMatchObject({ items: [{ to: ONE }], problems: [] });
});

test.each([
  ["id,user,Wallet address", `7,alice,${ONE}`, "Wallet address"],
  ["id,to,Recipient address", `7,${OTHER},${ONE}`, "Recipient address"],
  ["id,address,Updated", `7,${OTHER},${ONE}`, "Updated"],
  ["id,to,Moment ID", "1,alice,7", "Moment ID"],
  ["id,to,Token", "1,alice,7", "Token"],
  ["id,Recipient,Account", `1,Alice,${ONE}`, "Account"],
  ["id,Recipient,Wallet ID", `1,Alice,${ONE}`, "Wallet ID"],
  ["id,Recipient,Preferred wallet", `1,Alice,${ONE}`, "Preferred wallet"],
  ["id,Recipient,Wallet address", "1,Alice,#N/A", "Wallet address"],
  ["ID,Top Shot moment ID,to", "1,4400123,alice", "Top Shot moment ID"],
  ["ID,NFT ID (on chain),to", "1,4400123,alice", "NFT ID (on chain)"],
])("in %s, doubts which column is meant", (header, row, rival) => {
  expect(said(gifts([header, row]))).toEqual(
    matching(new RegExp(`^1\\? .* and "${rival.replace(/[()]/g, "\\$&")}" could each be .* row 2 has`)),
  );
  expect(said(gifts([header, row], { ignoreColumn: [rival.toUpperCase()] }))).toEqual([]);
});

test.each(["#N/A", `0x${"ab".repeat(20)}`, ""])("no other column stands in for the wallet %j", (wallet) => {
  const found = gifts(["id,Username,Wallet address", `7,alice,${wallet}`]);
  expect([found.items, said(found)]).toEqual([[], matching(/^2! to: /)]);
  expect(() => gifts(["id,Winner,Wallet address", `7,Alice,${wallet}`])).toThrow(refusal(/could each be/));
});

test("addresses rival names, unless they are plainly something else", () => {
  for (const heading of ["Current wallet address", "Collection wallet", "Wallet for the collection"]) {
    expect(() => gifts([`id,Winner,${heading}`, `7,Alice,${ONE}`])).toThrow(refusal(/could each be/));
  }
  const row = `${ONE},${ONE},${ONE},12,$5,500,`;
  const header = "id,to,Sender,Current owner,message,Moment set ID,Amount,Edition size,Wallet address";
  expect(said(gifts([header, `7,alice,${row}`]))).toEqual([]);
  expect(said(gifts(["id,to,Owner", `7,alice,${ONE}`, `8,bobby,${ONE}`]))).toEqual([]);
});

test.each(["Amount", "Anzahl", "editions", "Number of NFTs", "Qty to send"])("%s is a quantity", (heading) => {
  expect(said(gifts([`id,to,${heading}`, "7,alice,1", "8,bobby,5"]))).toEqual(matching(/^3\? .*sends one NFT/));
});

test("--ignore-column chooses between two that are as good", () => {
  const file = ["id,Flow address,Dapper wallet", `7,${OTHER},${ONE}`];
  expect(() => gifts(file)).toThrow(refusal(/Row 1: "Flow address" and "Dapper wallet" could each be the column to/));
  expect(gifts(file, { ignoreColumn: ["Flow address"] }).items).toMatchObject([{ to: ONE }]);
  expect(gifts(["id,user,wallet", `7,alice,${ONE}`], { ignoreColumn: ["user"] }).items).toMatchObject([{ to: ONE }]);
  expect(() => gifts(file, { ignoreColumn: ["Flow"] })).toThrow(refusal(/no heading "Flow"/));
  expect(() => gifts(file, { ignoreColumn: ["id"] })).toThrow(refusal(/leaves no column for id/));
});

test.each([
  ["name,Serial,Email address", "Alice,12,a@example.com"],
  ["Winner,Order ID,Qty", "Alice Smith,3,1"],
  ["From,Contract,Owner", `${OTHER},${OTHER},${OTHER}`],
  ["Wallet address,notes,notes", `${ONE},a,b`],
])("ignores the columns %s, and says so", (header, row) => {
  const file = `id,to,${header}\n7,${ONE},${row}`;
  expect(gifts(file)).toMatchObject({ items: [{ id: 7n, to: ONE }], problems: [] });
  const notes = header.split(",").map((heading) => `Ignoring the column "${heading}".`);
  expect(parseSheet(Buffer.from(file), AIRDROP_LAYOUT).notes).toEqual(notes);
});

test("a column that promises more than an airdrop does is doubted", () => {
  const file = ["id,to,Quantity,Collection", "1,alice,1,Prints", "2,bobby,3,prints", "3,carol,1,Coins"];
  expect(said(gifts(file))).toEqual(matching(/^3\? Quantity: it is "3"/, /^4\? Collection: "Coins" is not "Prints"/));
  expect(said(gifts(file, { ignoreColumn: ["quantity", "collection"] }))).toEqual([]);
});

test("the usual headings win over a row of group names above them", () => {
  expect(gifts(["NFTs,Winners", "id,to", "7,alice"])).toMatchObject({ items: [{ row: 3 }], problems: [] });
});

test("knows the headings of a mint", () => {
  const header = "#,NFT Name,Image URL,Desc.,Edition size,Animation URL,MIME type,Comments";
  const traits = "Trait - Hull,attributes[Mast],Flag (trait),trait_crew,Property: Port";
  expect(series([`${header},${traits}`, "1,A,ipfs://a,Sea,5,ipfs://b,video/mp4,later,a,b,c,d,e"])).toEqual({
    problems: [],
    items: [
      {
        row: 2,
        title: "A",
        thumbnail: "ipfs://a",
        description: "Sea",
        editions: 5,
        medias: [{ url: "ipfs://b", mediaType: "video/mp4" }],
        traits: { Hull: "a", Mast: "b", Flag: "c", crew: "d", Port: "e" },
      },
    ],
  });
});

test.each(["Price", "Trait 1", "trait_type", "attributes[0]"])(
  "a mint refuses the column %s, until told",
  (heading) => {
    const file = [`title,image,${heading}`, "A,ipfs://a,5"];
    expect(() => series(file)).toThrow(refusal(/is unknown.*--ignore-column/));
    expect(series(file, { ignoreColumn: [heading] })).toEqual(series(["title,image", "A,ipfs://a"]));
  },
);

test("a mint refuses two images that differ, and not one that is empty", () => {
  expect(() => series(["title,image,Cover URL", "A,ipfs://a,ipfs://b"])).toThrow(refusal(/could each be/));
  expect(series(["title,Cover URL,image", "A,,ipfs://a"]).items).toMatchObject([{ thumbnail: "ipfs://a" }]);
});
