import { createClient } from "../../../src";
import { translate } from "../../../src/client/events/publicFind/translate";
import { parsePublicOrderId } from "../../../src/values/publicOrder";

// What today's contracts, or the tenant "find", cannot be made to emit.
const client = createClient({ network: "mainnet" });
const [FIND, ALICE, BOB] = ["097bafa4e0b48eef", "0x00000000000000a1", "0x00000000000000b0"];
const sale = {
  ...{ tenant: "find", id: "77", saleID: "5", seller: ALICE, amount: "10.00000000", status: "active_listed" },
  ...{ vaultType: "A.1654653399040a61.FlowToken.Vault", nft: { id: "1", type: "A.0000000000000001.Art.NFT" } },
};

function read(events, wanted?, account = FIND) {
  const found = events.map(([type, data], eventIndex) => ({
    ...{ transactionId: "t", eventIndex, data },
    type: `A.${account}.${type}`,
  }));
  const { items, undecoded } = translate(client, found, wanted);
  return { items: items.map(({ data }) => data), undecoded: undecoded.map(({ eventIndex }) => eventIndex) };
}

test("another tenant's events, and those of a contract with the same name, are nobody's loss", () => {
  const nothing = { items: [], undecoded: [] };
  expect(read([["FindMarketSale.Sale", sale]]).items).toHaveLength(1);
  expect(read([["FindMarketSale.Sale", { ...sale, tenant: "onefootball" }]])).toEqual(nothing);
  expect(read([["FindMarketSale.Sale", sale]], undefined, "0000000000000001")).toEqual(nothing);
});

test("an old event serves if it has what ours needs, and is otherwise set apart for those who want it", () => {
  const events = [
    ["FIND.Moved", { name: "alice", previousOwner: ALICE, newOwner: BOB, expireAt: "1.0" }],
    ["FindMarketSale.Sale", { ...sale, status: "new_fangled" }],
    ["FindLeaseMarketSale.Sale", { ...sale, status: "cancel", leaseInfo: null }],
    ["FindMarketSale.Sale", { ...sale, amount: ["10"] }],
    ["FindThoughts.Edited", { id: "3", creator: ALICE, header: "h", message: "m" }],
    ["FindMarketSale.Sale", { ...sale, status: "cancel", nft: null }],
  ];
  expect(read(events)).toMatchObject({
    items: [{ id: 3n, body: "m", tags: [] }, { reason: "cancelled" }],
    undecoded: [0, 1, 2, 3],
  });
  expect(read(events, ["FindMarket.Sold"])).toEqual({ items: [], undecoded: [1] });
});

test("each sale of a transaction has its own payments, and a royalty that went astray names who got it", () => {
  const paid = (saleID, royaltyName, amount) => ({ saleID, royaltyName, amount, address: BOB });
  const { items } = read([
    ["FindMarketSale.Sale", { ...sale, status: "sold", buyer: BOB }],
    ["FindMarket.RoyaltyCouldNotBePaid", { ...paid("5", "artist", "1.0"), residualAddress: `0x${FIND}` }],
    ["FindMarket.RoyaltyPaid", paid("5", "find", "0.25")],
    ["FindMarketSale.Sale", { ...sale, id: "78", saleID: "6", status: "sold", buyer: BOB }],
    ["FindMarket.RoyaltyPaid", paid("6", "constructor", "3.0")],
  ]);
  expect(items.map(({ payments }) => payments.map(Object.values))).toEqual([
    [
      ["royalty", `0x${FIND}`, "1"],
      ["platform", BOB, "0.25"],
      ["seller", ALICE, "8.75"],
    ],
    [
      ["royalty", BOB, "3"],
      ["seller", ALICE, "7"],
    ],
  ]);
  expect(parsePublicOrderId(items[1].orderId)).toMatchObject({ market: "FindMarketSale", holder: ALICE, subject: 78n });
});
