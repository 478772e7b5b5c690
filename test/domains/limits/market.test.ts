import { toUnits } from "../../../src";
import { refused, usd } from "../../support";
import { dataOf, fits, longest, reads, refusedFree, sendEach, splits, times, withMainnetWeights } from "./support";

let net, seller, buyer, others, nfts, sales, sharedSales, offers, lightBasket;
const opened = (events) => dataOf(events, "FindMarket.OrderOpened").map(({ orderId }) => orderId);
const listAll = async (assets) =>
  opened(
    await sendEach(
      seller,
      assets.map((asset) => seller.kit.market.list.build({ asset, price: "1" })),
    ),
  );
const royaltiesTo = (accounts) => accounts.map(({ address }) => ({ receiver: address, cut: "0.02" }));

withMainnetWeights(async (started) => {
  net = started;
  [seller, buyer, ...others] = await net.createAccounts(17);
  nfts = await net.mintNfts(100, { to: seller.address, royalties: royaltiesTo(others.slice(0, 1)) });
  sales = await listAll(nfts.slice(0, 50));
  sharedSales = await listAll(
    await net.mintNfts(15, { to: seller.address, royalties: royaltiesTo(others.slice(0, 10)) }),
  );
  const offer = (asset) => buyer.kit.market.offer.build({ asset, holder: seller.address, amount: "1" });
  offers = opened(await sendEach(buyer, nfts.map(offer)));
  await net.snapshot();
  lightBasket = await buyer.kit.market.buyBasket({ orderIds: sales, maxAmount: "50" });
  await net.restore();
});

const flow = async ({ address }) => toUnits(await net.kit.tokens.balance({ user: address, token: "FLOW" }));
const openCount = async (orderIds) => (await net.kit.market.getMany(orderIds)).filter(Boolean).length;

test("a basket of 50 is bought on the emulator's weights", () => {
  expect(lightBasket.bought).toEqual(sales);
});

test("a basket that does not fit is refused at no cost, with a count that follows from its royalties", async () => {
  const basket = (orderIds) => (count) =>
    buyer.kit.market.buyBasket({ orderIds: orderIds.slice(0, count), maxAmount: "50" });
  const plain = await refusedFree("basket, one royalty each", 50, basket(sales));
  const shared = await refusedFree("basket, ten royalties each", 15, basket(sharedSales));
  expect(plain.receipt).toMatchObject({ bought: sales.slice(0, plain.count) });
  expect(shared.count).toBeLessThan(plain.count / 2);
});

test("100 offers are cancelled in parts, under one receipt", async () => {
  const [before, dollars] = [await flow(buyer), Number(await usd(buyer))];
  const receipt = await splits("cancel 100 offers", (options) =>
    buyer.kit.market.cancel({ orderIds: offers, ...options }),
  );
  const { parts, events, fee, computation, id } = receipt as Awaited<ReturnType<typeof buyer.kit.market.cancel>>;
  expect(dataOf(events, "FindMarket.OrderClosed").map(({ orderId }) => orderId)).toEqual(offers);
  expect(Number(await usd(buyer))).toBe(dollars + 100);
  expect(before - (await flow(buyer))).toBe(toUnits(fee));
  expect(computation).toBeGreaterThan(9999);
  expect(id).toBe(parts.at(-1).id);
});

test("a bad last order is refused before the first part is sent", async () => {
  const before = await flow(buyer);
  await refused(buyer.kit.market.cancel({ orderIds: [...offers.slice(1), 999_999] }), "ORDER_NOT_FOUND");
  expect(await flow(buyer)).toBe(before);
});

test("a write that stops half way says what is done, and the rest can be sent again", async () => {
  const before = await flow(buyer);
  let signed = 0;
  const sign = (message) => (signed++ === 0 ? buyer.signer.sign(message) : Promise.reject(new Error("declined")));
  const kit = net.kit.as({ ...buyer.signer, sign });
  const { partial, message } = await refused(kit.market.cancel({ orderIds: offers }), "SIGNING_FAILED");
  expect([...partial.done, ...partial.remaining]).toEqual(offers);
  expect(message).toContain(`The first ${partial.done.length} of 100 orders are done, and the rest are not.`);
  expect([await openCount(partial.done), await openCount(partial.remaining)]).toEqual([0, partial.remaining.length]);
  expect(before - (await flow(buyer))).toBe(toUnits(partial.fee));
  expect(partial.transactionIds).toHaveLength(1);
  await buyer.kit.market.cancel({ orderIds: partial.remaining });
  expect(await openCount(offers)).toBe(0);
});

test("parts keep to a computeLimit", async () => {
  const { parts } = await buyer.kit.market.cancel({ orderIds: offers.slice(0, 12), computeLimit: 1000 });
  expect(parts.length).toBeGreaterThan(1);
  expect(Math.max(...parts.map(({ computation }) => computation))).toBeLessThanOrEqual(1000);
});

test("a page of 100 orders is read, and 100 dead ones are voided in parts", async () => {
  const page = await reads("page of orders", () => net.kit.market.orders({ user: buyer.address, limit: 100 }));
  expect(page).toHaveProperty("items.length", 100);
  await buyer.kit.market.cancelAll({});
  const result = await splits("void 100 offers", (options) =>
    seller.kit.market.voidOrders({ orderIds: offers, ...options }),
  );
  expect(result).toHaveProperty("closed.length", 100);
});

test("a tenant with every option and rule at its longest still trades an NFT with ten royalties", async () => {
  const [tenant, { kit }] = ["shop", net.admin];
  await kit.admin.createTenant({ tenant, operator: net.admin.address });
  await kit.tenants.accept({ tenant });
  // The longest way to a miss: only the last list rules the trade out.
  const lists = (way) => ({
    assetTypes: [...Array(31).fill("FindForgeNFT"), "DevNFT"],
    tokens: [...Array(31).fill("FLOW"), "USD"],
    ways: [...Array(31).fill("auctionEscrow"), way],
  });
  const cuts = others.slice(10).map(({ address }) => ({ receiver: address, rate: "0.01" }));
  const option = (n, way) => ({ tenant, option: longest(32, n), cuts, ...lists(way) });
  const rule = (n) => ({ tenant, rule: longest(32, n), ...lists("offerSoft") });
  await sendEach(
    net.admin,
    times(15, (n) => kit.tenants.setOption.build(option(n, "offerSoft"))),
    5,
  );
  await sendEach(
    net.admin,
    times(15, (n) => kit.tenants.setDenyRule.build(rule(n))),
    5,
  );
  await fits("setOption", kit.tenants.setOption(option(15, "sale")));
  await fits("setDenyRule", kit.tenants.setDenyRule(rule(15)));
  const { asset } = await net.kit.market.get(sharedSales[0]);
  const listed = await fits("list in the fullest tenant", seller.kit.market.list({ asset, price: "1", tenant }));
  expect(await reads("tenants.get", () => net.kit.tenants.get(tenant))).toHaveProperty("options.length", 16);
  const allowed = await reads("allowedActions", () => net.kit.market.allowedActions({ asset, tenant }));
  expect(allowed).toHaveProperty("sale.length", 2);
  const sold = await fits(
    "buy in the fullest tenant",
    buyer.kit.market.buy({ orderId: listed["orderId"], maxAmount: "1" }),
  );
  expect(sold["payments"].length).toBeGreaterThanOrEqual(16);
});
