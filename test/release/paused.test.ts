import { withUpgraded } from "./upgraded";

// A guardian's 7 days and a winner's last 2 are running when a rule, a block and a pause begin.
const upgraded = withUpgraded(async (net) => {
  const [seller, winner] = await net.createAccounts(2);
  await net.freezeTime();
  const asset = await net.mintNft({ to: seller.address });
  const { orderId } = await seller.kit.market.auction({ asset, startPrice: "10", escrowed: false });
  await winner.kit.market.bid({ orderId, amount: "10" });
  await net.advanceTime({ days: 2 });
  await seller.kit.names.register({ name: "guarded", maxAmount: "5" });
  await seller.kit.names.lock({ name: "guarded" });
  await seller.kit.names.requestUnlock({ name: "guarded" });
  await net.admin.kit.tenants.setDenyRule({ tenant: "find", rule: "late", ways: ["auctionSoft"] });
  await net.admin.kit.admin.block({ ways: ["auctionSoft"] });
  await net.admin.kit.admin.pause({});
});

const daysUntil = async (time: Date | null) => (Number(time) - Number(await upgraded().now())) / 86_400_000;

test("a pause that began under the first release stops the guardian's clock from the upgrade on", async () => {
  const net = upgraded();
  const daysLeft = async () => daysUntil((await net.kit.names.safety("guarded")).unlocksAt);
  await net.advanceTime({ days: 10 });
  expect(await daysLeft()).toBe(7);
  await net.admin.kit.admin.setState({ state: "running" });
  await net.advanceTime({ days: 1 });
  expect(await daysLeft()).toBe(6);
});

test("so do a rule and a block, for a winner's time to pay", async () => {
  const net = upgraded();
  await net.admin.kit.admin.setState({ state: "running" });
  const standing = async () => {
    const [order] = (await net.kit.market.book({})).items;
    return [order.deadReason, await daysUntil(order.validUntil)];
  };
  await net.advanceTime({ days: 10 });
  await net.admin.kit.tenants.removeDenyRule({ tenant: "find", rule: "late" });
  await net.advanceTime({ days: 10 });
  expect(await standing()).toEqual(["blocked", 2]);
  await net.admin.kit.admin.unblock({ ways: ["auctionSoft"] });
  expect(await standing()).toEqual([null, 2]);
});
