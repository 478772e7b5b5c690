import { DAY, FLOW_VAULT, later, rawTransaction, refused, withDevnet } from "../../support";
import { at, deadReasons, setStage } from "./stage";

let stage, order;
// Bob wins at day 1, and has until day 4 to pay.
withDevnet(async (net) => {
  stage = await setStage(net);
  order = await stage.alice.kit.market.auction({ asset: stage.nft, startPrice: "20", escrowed: false });
  await stage.bob.kit.market.bid({ orderId: order.orderId, amount: "20" });
});

/** A pause and a block at once. */
async function haltTwice(fromDay: number, toDay: number) {
  const { admin } = stage.net.admin.kit;
  await at(stage, fromDay * DAY);
  await admin.block({ ways: ["auctionSoft"] });
  await admin.pause({});
  await at(stage, toDay * DAY);
  await admin.setState({ state: "running" });
  await admin.unblock({ ways: ["auctionSoft"] });
}

test("halts that overlap do not bring an expired order back", async () => {
  await haltTwice(5, 9);
  expect(await deadReasons(stage, order)).toEqual(["expired"]);
  await refused(stage.bob.kit.market.buy({ orderId: order.orderId, maxAmount: "20" }), "ORDER_DEAD");
});

test("a halt across the deadline leaves the time that was left, and no later one adds to it", async () => {
  await haltTwice(2, 30);
  await at(stage, 32 * DAY - 1);
  expect(await deadReasons(stage, order)).toEqual([null]);
  await at(stage, 32 * DAY);
  expect(await deadReasons(stage, order)).toEqual(["expired"]);
  await haltTwice(34, 60);
  expect(await deadReasons(stage, order)).toEqual(["expired"]);
});

test("halts of two causes, one after the other and past the first deadline, both count in full", async () => {
  const { admin } = stage.net.admin.kit;
  await at(stage, 2 * DAY);
  await admin.block({ ways: ["auctionSoft"] });
  await at(stage, 10 * DAY);
  await admin.unblock({ ways: ["auctionSoft"] });
  await at(stage, 11 * DAY);
  await admin.pause({});
  await at(stage, 20 * DAY);
  await admin.setState({ state: "running" });
  expect((await stage.net.kit.market.get(order.orderId)).validUntil).toEqual(later(stage.start, 21 * DAY));
  await stage.bob.kit.market.buy({ orderId: order.orderId, maxAmount: "20" });
});

test("a rule that shut rivals out of the last hour cannot be pushed off the record", async () => {
  const { admin } = stage.net;
  await admin.kit.tenants.setDenyRule({ tenant: "find", rule: "shut" });
  await at(stage, DAY);
  const churn = `client.setDenyRule(signer, name: "x", rule: rule, rent: ${FLOW_VAULT})
    client.removeDenyRule(signer, name: "x")\n`;
  await rawTransaction(
    admin,
    `let client = FindTenants.asOperator(signer.storage.copy<Capability>(from: /storage/findTenant_find), tenant: "find")
    let rule = FindTenants.Rule(assetTypes: ["x"], tokens: [], ways: [])
    client.removeDenyRule(signer, name: "shut")
    ${churn.repeat(8)}`,
    { auth: "FindTenants.PayRent" },
  );
  expect(await deadReasons(stage, order)).toEqual(["halted"]);
});

test("counting the most halts that an order can have leaves room to close it", async () => {
  // 16 of each of five causes and 24 rules, each cause's in order, none overlapping.
  const spans = [16, 16, 16, 16, 16, ...Array(24).fill(1)].map((count, cause) =>
    Array.from({ length: count }, (_, at) => [100 * at + 2 * cause, 100 * at + 2 * cause + 1]).flat(),
  );
  const count = (lists: number[][], expected: number) => {
    const literal = lists.flat().map((time) => `${time}.0`);
    const body = `assert(FindHalts.extend(2000.0, from: 0.0, by: [${literal.join()}]) == ${expected}.0)`;
    return rawTransaction(stage.bob, body);
  };
  const cost = (await count(spans, 2104)).computation - (await count([], 2000)).computation;
  // Closing an order counts them three times at most.
  expect(3 * cost).toBeLessThan(7000);
});
