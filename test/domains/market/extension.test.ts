import type { Contracts } from "../../../src";
import { resolveImports } from "../../../src/client/cadence/source";
import type { Devnet, TestAccount } from "../../../src/tools/testing";
import { deployFixtures, FLOW_VAULT, rawTransaction, refused, USD_VAULT, withDevnet } from "../../support";
import { storedUsd } from "./guardsSupport";

let net: Devnet, author: TestAccount, seller: TestAccount, buyer: TestAccount;
let contracts: Contracts;
const asset = { name: "seller" };
const SCHEDULE = "FindOrders.Schedule(validUntil: nil, boundAt: nil, details: {})";

withDevnet(async (started) => {
  net = started;
  [author, seller, buyer] = await net.createAccounts(3);
  await net.freezeTime();
  contracts = await deployFixtures(net, author, "RisingSale");
  await grantWay(net.admin, "rising");
  await seller.kit.names.register({ ...asset, maxAmount: "5" });
});

function grantWay(governor: TestAccount, name: string) {
  const code = `import "FindAdmin"
    import "FindMarket"
    transaction { prepare(governor: auth(CopyValue) &Account, author: auth(SaveValue) &Account) {
      let role = FindAdmin.asGovernor(governor.storage.copy<Capability>(from: /storage/findGovernance))
      author.storage.save(<-FindMarket.createWay(role, name: "${name}"), to: /storage/${name}Way)
    } }`;
  const built = { name: "grantWay", cadence: resolveImports(code, net.kit.client.contracts), args: [] };
  return governor.kit.send(built, { cosigners: [author.signer] });
}

/** What the holder of the way could do with it, apart from their contract. */
function withWay(body: string) {
  return rawTransaction(
    author,
    `let way = signer.storage.borrow<auth(FindMarket.Trade) &FindMarket.Way>(from: /storage/risingWay)!\n${body}`,
    { auth: "FindMarket.Sell, FindMarket.Buy, FindMarket.Close" },
  );
}

test("a contract in another account adds a way, under the engine's rules and payout", async () => {
  const list = `RisingSale.list(signer, asset: FindAssets.Name("seller"), price: 98.0, rent: ${FLOW_VAULT})`;
  await rawTransaction(seller, list, { auth: "FindMarket.Sell", contracts });
  const [{ orderId, way }] = (await net.kit.market.book({})).items;
  expect(way).toBe("rising");
  const buy = (maxAmount: string) =>
    rawTransaction(
      buyer,
      `destroy RisingSale.buy(signer, id: ${orderId}, from: ${USD_VAULT}, maxAmount: ${maxAmount}, rent: ${FLOW_VAULT})`,
      { auth: "FindMarket.Buy", contracts },
    );
  await net.advanceTime({ days: 2 });
  await refused(buy("99.0"), "PRICE_ABOVE_MAX");
  await refused(buyer.kit.market.buy({ orderId, maxAmount: "100" }), "WRONG_WAY");
  await net.admin.kit.admin.block({ ways: ["rising"] });
  await refused(buy("100.0"), "ORDER_DEAD");
  await net.admin.kit.admin.unblock({ ways: ["rising"] });
  await buy("100.0");
  expect(await net.kit.names.resolve("seller")).toBe(buyer.address);
  expect(await Promise.all([seller, buyer].map(storedUsd))).toEqual([10_000 - 5 + 97.5, 9_900]);
});

test("an attachment on its schedule is not stored", async () => {
  const stickers = await deployFixtures(net, buyer, "Footing", "Stickers");
  const schedule = `attach Stickers.OnStruct() to ${SCHEDULE}`;
  const stored = "FindOrders.borrowOrder(id).schedule[Stickers.OnStruct] != nil";
  await rawTransaction(
    author,
    `let way = signer.storage.borrow<auth(FindMarket.Trade) &FindMarket.Way>(from: /storage/risingWay)!
    let id = way.offer(signer, tenant: "find", assetType: "DevNFT", asset: nil, token: "USD", price: 1.0,
      schedule: ${schedule}, from: nil, rent: ${FLOW_VAULT})
    if ${stored} { panic("kept on opening") }
    way.bid(signer, id: id, price: 2.0, schedule: ${schedule}, from: nil, rent: nil)
    if ${stored} { panic("kept on a bid") }`,
    { auth: "FindMarket.Buy", contracts: stickers },
  );
  expect((await net.kit.market.book({})).items).toMatchObject([{ way: "rising", price: "2" }]);
});

test("only governance adds one, and not under a name in use", async () => {
  await refused(grantWay(buyer, "other"), "ROLE_REQUIRED");
  await refused(grantWay(net.admin, "sale"), "WAY_INVALID");
});

test("it cannot touch another way's orders", async () => {
  const sale = (await seller.kit.market.list({ asset, price: "100" })).orderId;
  const offer = (await buyer.kit.market.offer({ asset, amount: "50" })).orderId;
  for (const attempt of [
    `destroy way.buy(signer, id: ${sale}, price: 1.0, from: ${USD_VAULT}, maxAmount: 1.0, rent: nil)`,
    `way.bid(signer, id: ${offer}, price: 1.0, schedule: ${SCHEDULE}, from: nil, rent: nil)`,
    `way.accept(signer, id: ${offer}, asset: FindAssets.Name("seller"), minAmount: 0.0, schedule: ${SCHEDULE})`,
    `way.settle(signer, id: ${offer}, rent: nil)`,
  ]) {
    await refused(withWay(attempt), "WRONG_WAY");
  }
});

test.each([
  ["settle", USD_VAULT, `way.settle(signer, id: id, rent: ${FLOW_VAULT})`],
  [
    "buy",
    "nil",
    `destroy way.buy(signer, id: id, price: 1.0, from: ${USD_VAULT}, maxAmount: 1.0, rent: ${FLOW_VAULT})`,
  ],
])("it cannot %s its own offer for a name whose holder never accepted", async (_, from, complete) => {
  const offer = `let id = way.offer(signer, tenant: "find", assetType: "name", asset: FindAssets.Name("seller"), token: "USD",
    price: 1.0, schedule: ${SCHEDULE}, from: ${from}, rent: ${FLOW_VAULT})`;
  await refused(withWay(`${offer}\n${complete}`), "OFFER_NOT_ACCEPTED");
});
