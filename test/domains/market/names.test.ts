import { refused, withDevnet } from "../../support";
import { deadReasons, gains, setStage } from "./stage";

let stage, net, alice, bob, carol, name;
withDevnet(async (started) => ({ net, alice, bob, carol, name } = stage = await setStage(started)));

const list = (asset = name) => alice.kit.market.list({ asset, price: "100", validUntil: null });
const buy = ({ orderId }) => bob.kit.market.buy({ orderId, maxAmount: "100" });
const allowed = (asset = name) => net.kit.market.allowedActions({ asset });

test("a sold name keeps its lease, and loses all that its seller set", async () => {
  await alice.kit.names.setRecords({ ...name, records: { url: "https://example.com" } });
  await alice.kit.names.setSubnames({ ...name, subnames: { pay: carol.address } });
  await alice.kit.names.setRecovery({ ...name, recovery: carol.address });
  const { names } = net.kit;
  const { validUntil } = await names.status("alice");
  expect(await names.reverseLookup(alice.address)).toBe("alice");
  await buy(await list({ name: " Alice.FIND " }));
  expect(await names.status("alice")).toMatchObject({ state: "taken", validUntil });
  expect(await names.resolveMany(["alice", "pay.alice.find"])).toEqual([bob.address, null]);
  expect(await names.records("alice")).toEqual({});
  expect(await names.safety("alice")).toMatchObject({ recovery: null });
  expect(await names.reverseLookup(alice.address)).toBeNull();
});

test("a name that is moved away and back revives no order, and its next holder can list it", async () => {
  const order = await list();
  await refused(bob.kit.market.list({ asset: name, price: "1" }), "NOT_ASSET_OWNER");
  await alice.kit.names.move({ ...name, to: carol.address });
  const next = await carol.kit.market.list({ asset: name, price: "1" });
  expect(await deadReasons(stage, order, next)).toEqual(["assetGone", null]);
  await carol.kit.names.move({ ...name, to: alice.address });
  expect(await deadReasons(stage, order, next)).toEqual(["assetGone", "assetGone"]);
});

test("a guarded name cannot be traded, and offers for it are refunded", async () => {
  const [sale, offer] = [await list(), await carol.kit.market.offer({ asset: name, amount: "9" })];
  expect(await allowed()).toHaveProperty("sale");
  await alice.kit.names.lock(name);
  expect(await deadReasons(stage, sale, offer)).toEqual(["assetLocked", "assetLocked"]);
  expect(await allowed()).toEqual({});
  await refused(buy(sale), "ORDER_DEAD");
  await refused(list(), "NAME_GUARDED");
  await refused(alice.kit.market.accept(offer), "NAME_GUARDED");
  expect(await gains(stage, () => bob.kit.market.voidOrders(offer))).toEqual({ carol: "9" });
});

test("an expired name cannot be traded, and its orders do not pass to whoever takes it next", async () => {
  const order = await list();
  const { validUntil, lockedUntil } = await net.kit.names.status("alice");
  await net.freezeTime(validUntil);
  expect(await deadReasons(stage, order)).toEqual(["assetLocked"]);
  expect(await allowed()).toEqual({});
  await refused(list(), "NAME_LOCKED");
  await net.freezeTime(lockedUntil);
  await alice.kit.names.register({ ...name, maxAmount: "100000" });
  expect(await deadReasons(stage, order)).toEqual(["assetGone"]);
});

test("a name that cannot change hands, or that nobody holds, has no market", async () => {
  const namespace = { namespace: "id", operator: carol.address, transferable: false, prices: { 3: "0" } };
  await net.admin.kit.admin.createNamespace(namespace);
  const asset = { name: "alice.id" };
  await alice.kit.names.register({ ...asset, maxAmount: "0" });
  await refused(list(asset), "NOT_TRANSFERABLE");
  await refused(bob.kit.market.offer({ asset, amount: "1" }), "NOT_TRANSFERABLE");
  await refused(bob.kit.market.offer({ asset: { name: "nobody" }, amount: "1" }), "NAME_NOT_REGISTERED");
  expect([await allowed(asset), await allowed({ name: "nobody" })]).toEqual([{}, {}]);
});
