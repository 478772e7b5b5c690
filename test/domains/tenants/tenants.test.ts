import { DAY, expectStoragePaid, refused, withDevnet } from "../../support";
import { at, deadReasons, gains, setStage } from "../market/stage";

let stage, net, alice, bob, carol, nft, name, admin, shop;
const tenant = "shop";
const option = "all";
withDevnet(async (started) => {
  ({ net, alice, bob, carol, nft, name } = stage = await setStage(started));
  [admin, shop] = [net.admin.kit.admin, carol.kit.tenants];
  await admin.createTenant({ tenant, operator: carol.address });
  await shop.accept({ tenant });
  await shop.setOption({ tenant, option, cuts: [{ receiver: carol.address, rate: "0.1" }] });
});

const list = (options = {}) => alice.kit.market.list({ tenant, asset: nft, price: "100", ...options });
const offer = (options = {}) => bob.kit.market.offer({ tenant, asset: name, amount: "30", ...options });
const buy = ({ orderId }) => bob.kit.market.buy({ orderId, maxAmount: "100" });

describe("running a tenant", () => {
  test("governance creates one, and it allows nothing at first", async () => {
    const create = (tenant) => admin.createTenant({ tenant, operator: "alice" });
    await refused(bob.kit.admin.createTenant({ tenant: "new", operator: "alice" }), "ROLE_REQUIRED");
    await refused(create("find"), "TENANT_TAKEN");
    await refused(create("A b"), "TENANT_INVALID");
    expect(await net.kit.tenants.get("new-1")).toBeNull();
    await create("new-1");
    expect(await net.kit.tenants.get("new-1")).toEqual({
      name: "new-1",
      operator: alice.address,
      options: [],
      denyRules: {},
    });
    expect((await net.kit.tenants.platform()).tenants.sort()).toEqual(["find", "new-1", "shop"]);
    await refused(list({ tenant: "new-1" }), "TRADE_NOT_ALLOWED");
    await refused(bob.kit.tenants.accept({ tenant: "new-1" }), "NOT_OPERATOR");
    await alice.kit.tenants.accept({ tenant: "new-1" });
  });

  test("handing it over revokes the last operator at once, and can be undone", async () => {
    const ban = (operator) => operator.kit.tenants.ban({ tenant, users: ["alice"] });
    await refused(carol.kit.admin.setTenantOperator({ tenant, operator: bob.address }), "ROLE_REQUIRED");
    await admin.setTenantOperator({ tenant, operator: bob.address });
    await refused(ban(carol), "NOT_OPERATOR");
    await refused(ban(bob), "NOT_OPERATOR");
    await bob.kit.tenants.accept({ tenant });
    await ban(bob);
    await admin.setTenantOperator({ tenant, operator: carol.address });
    await shop.accept({ tenant });
    await refused(ban(bob), "NOT_OPERATOR");
    expect(await net.kit.tenants.isBanned({ tenant, user: "alice" })).toBe(true);
    await shop.unban({ tenant, users: ["alice"] });
    expect(await net.kit.tenants.isBanned({ tenant, user: "alice" })).toBe(false);
  });

  test("refuses bad rules", async () => {
    const set = (options) => shop.setOption({ tenant, option, ...options });
    const cut = (rate) => ({ receiver: carol.address, rate });
    await refused(set({ tenant: "find" }), "NOT_OPERATOR");
    await refused(set({ cuts: [cut("0.2"), cut("0.05000001")] }), "CUTS_TOO_HIGH");
    await refused(set({ cuts: Array(6).fill(cut("0.01")) }), "TOO_MANY");
    await refused(set({ status: "closed" }), "OPTION_INVALID");
    await refused(set({ option: "x".repeat(33) }), "TEXT_TOO_LONG");
    await refused(set({ ways: ["raffle"] }), "WAY_INVALID");
    await refused(set({ tokens: ["EUR"] }), "TOKEN_UNKNOWN");
    await refused(set({ assetTypes: ["Nothing"] }), "COLLECTION_UNKNOWN");
    await refused(shop.removeOption({ tenant, option: "none" }), "OPTION_NOT_FOUND");
    await refused(shop.removeDenyRule({ tenant, rule: "none" }), "OPTION_NOT_FOUND");
  });

  test("the operator pays for the room of its rules", async () => {
    const rule = { tenant, assetTypes: ["DevNFT", "name"], tokens: ["USD", "FLOW"], ways: ["sale"] };
    const cuts = Array(5).fill({ receiver: carol.address, rate: "0.05" });
    await expectStoragePaid(net, [carol], () => shop.setOption({ ...rule, option: "more", cuts }));
    await expectStoragePaid(net, [carol], () => shop.setDenyRule({ ...rule, rule: "no" }));
    await expectStoragePaid(net, [carol], () => shop.ban({ tenant, users: ["alice", bob.address] }));
  });
});

describe("rules", () => {
  test("an order goes under the first active option that matches", async () => {
    const cuts = [{ receiver: carol.address, rate: "0.2" }];
    await shop.setOption({ tenant, option: "names", assetTypes: ["name"], ways: ["sale"] });
    await shop.setOption({ tenant, option, tokens: ["FLOW"], ways: ["sale", "offerSoft"], cuts });
    const allowed = (asset) => net.kit.market.allowedActions({ tenant, asset });
    expect(await allowed(nft)).toEqual({ sale: ["FLOW"], offerSoft: ["FLOW"] });
    expect(await allowed(name)).toEqual({ sale: ["FLOW", "USD"], offerSoft: ["FLOW"] });
    await refused(list(), "TRADE_NOT_ALLOWED");
    const proceeds = async (token) =>
      (await net.kit.market.quote(await list({ asset: name, token }))).payments.at(-1).amount;
    expect([await proceeds("FLOW"), await proceeds("USD")]).toEqual(["77.5", "97.5"]);
  });

  test("deprecated takes nothing new, and open orders complete on the cuts that they were made with", async () => {
    const order = await list();
    await shop.setOption({ tenant, option, status: "deprecated", cuts: [{ receiver: bob.address, rate: "0.25" }] });
    await admin.setPlatformCut({ rate: "0.1" });
    await refused(list({ asset: name }), "TRADE_NOT_ALLOWED");
    expect(await gains(stage, () => buy(order))).toEqual({
      bob: "-100",
      artist: "5",
      treasury: "2.5",
      carol: "10",
      alice: "82.5",
    });
  });

  test("the treasurer sets the platform's cut, up to a tenth", async () => {
    await refused(carol.kit.admin.setPlatformCut({ rate: "0" }), "ROLE_REQUIRED");
    await refused(admin.setPlatformCut({ rate: "0.10000001" }), "CUTS_TOO_HIGH");
    await admin.setPlatformCut({ rate: "0" });
    const { payments } = await net.kit.market.quote(await list());
    expect(payments.map(({ kind }) => kind)).toEqual(["royalty", "tenant", "seller"]);
  });

  test("a banned bidder cannot bid, can be outbid, and cannot win", async () => {
    const { orderId } = await alice.kit.market.auction({ tenant, asset: nft, startPrice: "20" });
    await bob.kit.market.bid({ orderId, amount: "20" });
    await shop.ban({ tenant, users: [bob.address] });
    await refused(bob.kit.market.bid({ orderId, amount: "30" }), "BANNED");
    await refused(offer(), "BANNED");
    expect(await deadReasons(stage, { orderId })).toEqual([null]);
    await at(stage, DAY);
    expect(await deadReasons(stage, { orderId })).toEqual(["banned"]);
    expect(await gains(stage, () => bob.kit.market.voidOrders({ orderId }))).toEqual({ bob: "20" });
  });

  const status = (status) => () => shop.setOptionStatus({ tenant, option, status });
  test.each([
    ["a stop", "stopped", "TRADE_NOT_ALLOWED", status("stopped"), status("active")],
    [
      "removing the option",
      "stopped",
      "TRADE_NOT_ALLOWED",
      () => shop.removeOption({ tenant, option }),
      () => shop.setOption({ tenant, option }),
    ],
    [
      "a deny rule",
      "denied",
      "TRADE_NOT_ALLOWED",
      () => shop.setDenyRule({ tenant, rule: "no", tokens: ["USD"] }),
      () => shop.removeDenyRule({ tenant, rule: "no" }),
    ],
    [
      "a ban",
      "banned",
      "BANNED",
      () => shop.ban({ tenant, users: ["alice"] }),
      () => shop.unban({ tenant, users: ["alice"] }),
    ],
  ] as const)("%s halts this tenant's orders alone, and leaves refunds", async (_, reason, code, impose, lift) => {
    const [sale, escrowed, elsewhere] = [await list(), await offer(), await list({ tenant: "find" })];
    await impose();
    expect(await deadReasons(stage, sale, escrowed, elsewhere)).toEqual([reason, reason, null]);
    await refused(buy(sale), "ORDER_DEAD");
    await refused(list({ asset: name }), code);
    expect(await gains(stage, () => bob.kit.market.cancel(escrowed))).toEqual({ bob: "30" });
    await lift();
    expect(await deadReasons(stage, sale)).toEqual([null]);
    expect((await net.kit.market.book({ tenant })).items).toMatchObject([{ orderId: sale.orderId }]);
  });
});

describe("the platform", () => {
  test("blocks a type, token, way or user in every tenant", async () => {
    const orders = [await list(), await list({ tenant: "find", token: "FLOW" }), await offer()];
    await refused(carol.kit.admin.block({ ways: ["sale"] }), "ROLE_REQUIRED");
    for (const [entry, reasons] of [
      [{ assetTypes: ["DevNFT"] }, ["blocked", "blocked", null]],
      [{ tokens: ["USD"] }, ["blocked", null, "blocked"]],
      [{ ways: ["offerEscrow"] }, [null, null, "blocked"]],
      [{ users: [bob.address] }, [null, null, "banned"]],
    ]) {
      await admin.block(entry);
      expect(await deadReasons(stage, ...orders)).toEqual(reasons);
      await admin.unblock(entry);
    }
    await admin.block({ assetTypes: ["name"] });
    expect((await net.kit.tenants.platform()).blocked).toEqual(["name"]);
    await refused(offer({ tenant: "find" }), "TRADE_NOT_ALLOWED");
    expect(await gains(stage, () => carol.kit.market.voidOrders(orders[2]))).toEqual({ bob: "30" });
  });

  test("a pause stops trading, but not cancels and refunds", async () => {
    const [sale, retracted, swept] = [await list(), await offer(), await offer({ tenant: "find" })];
    await admin.pause({ state: "paused" });
    await refused(buy(sale), "PAUSED");
    await refused(list({ asset: name }), "PAUSED");
    await refused(alice.kit.market.accept(retracted), "PAUSED");
    await alice.kit.market.cancel(sale);
    const refunds = await gains(stage, async () => {
      await bob.kit.market.cancel(retracted);
      await bob.kit.market.cancelAll({});
      await bob.kit.market.voidOrders(swept);
    });
    expect(refunds).toEqual({ bob: "60" });
  });
});
