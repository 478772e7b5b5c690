import { toUnits } from "../../../src";
import { deployFixtures, expectStoragePaid, rawScript, rawTransaction, refused, withDevnet } from "../../support";

let net, first, second, artist, contracts;
const tenant = "stall";
const option = "all";
withDevnet(async (started) => {
  net = started;
  [first, second, artist] = await net.createAccounts(3);
  contracts = await deployFixtures(net, artist, "Stowaway");
  await net.admin.kit.admin.createTenant({ tenant, operator: first.address });
  await first.kit.tenants.accept({ tenant });
  const cuts = [first, artist].map(({ address }) => ({ receiver: address, rate: "0.1" }));
  await first.kit.tenants.setOption({ tenant, option, cuts });
  await net.freezeTime();
});

const creditOf = async ({ address }) => Number(toUnits(await net.kit.rent.credit(address)));
const asOperator = (account, body: string) =>
  rawTransaction(
    account,
    `let client = FindTenants.asOperator(signer.storage.copy<Capability>(from: /storage/findTenant_stall), tenant: "stall")
    ${body}`,
    { contracts, auth: "FindTenants.PayRent" },
  );

test("a handover moves the operator's cuts, and each deposit returns to whoever paid it", async () => {
  await first.kit.tenants.setDenyRule({ tenant, rule: "no" });
  await first.kit.tenants.ban({ tenant, users: [artist.address] });
  const before = await creditOf(first);
  for (const each of [tenant, "find"]) {
    await net.admin.kit.admin.setTenantOperator({ tenant: each, operator: second.address });
    await second.kit.tenants.accept({ tenant: each });
  }
  const [{ cuts }] = (await net.kit.tenants.get(tenant)).options;
  expect(cuts.map(({ receiver }) => receiver)).toEqual([null, second.address, artist.address]);

  const deployerBefore = await creditOf(net.admin);
  await second.kit.tenants.removeOption({ tenant: "find", option: "default" });
  await asOperator(
    second,
    `client.removeOption(signer, name: "all")
    client.removeDenyRule(signer, name: "no")
    client.setBanned(signer, account: ${artist.address}, banned: false, rent: nil)`,
  );
  expect([await creditOf(second), await creditOf(net.admin)]).toEqual([0, deployerBefore]);
  expect((await creditOf(first)) - before).toBe(1103 + 600 + 160);
});

test("every kind of halt counts for the orders that it held up, and lifting rules adds no time", async () => {
  const start = await rawScript(net.kit, "return Clock.time()");
  const hours = async (way: string) => {
    const seconds = await rawScript(
      net.kit,
      `let spans = FindTenants.borrowTenant("stall")
        .getHalts(option: "all", assetType: "name", token: "", way: "${way}", after: ${start})
      return FindHalts.extend(Clock.time(), from: ${start}, by: spans) - Clock.time()`,
    );
    return Number(seconds) / 3600;
  };
  const [shop, admin] = [first.kit.tenants, net.admin.kit.admin];
  const status = (status) => () => shop.setOptionStatus({ tenant, option, status });
  const halts = [
    [status("stopped"), status("active")],
    [() => shop.removeOption({ tenant, option }), () => shop.setOption({ tenant, option })],
    [() => admin.block({ ways: ["sale"] }), () => admin.unblock({ ways: ["sale"] })],
    [() => shop.setDenyRule({ tenant, rule: "no", ways: ["sale"] }), () => shop.removeDenyRule({ tenant, rule: "no" })],
  ];
  for (const [index, [impose, lift]] of halts.entries()) {
    await impose();
    await net.advanceTime({ hours: 1 });
    expect(await hours("sale")).toBe(index + 1);
    await lift();
  }
  await net.advanceTime({ hours: 10 });
  expect([await hours("sale"), await hours("offerSoft")]).toEqual([4, 2]);

  const churn = `var count = 0
    while count < 9 {
      client.setDenyRule(signer, name: "x", rule: FindTenants.Rule(assetTypes: ["x"], tokens: [], ways: []), rent: nil)
      client.removeDenyRule(signer, name: "x")
      count = count + 1
    }`;
  await first.kit.rent.addCredit({ user: first.address, amount: "0.001" });
  await expectStoragePaid(net, [first], () => asOperator(first, churn));
  // The rule that held up sales is no longer among the last 8.
  expect([await hours("sale"), await hours("offerSoft")]).toEqual([3, 2]);
});

test("the record of stops is paid for, and only a little of it can be owed", async () => {
  const toggle = (times: number) =>
    asOperator(
      first,
      `client.setStatus(signer, name: "all", status: "stopped")
      client.setStatus(signer, name: "all", status: "active")\n`.repeat(times),
    );
  await expectStoragePaid(net, [first], () => toggle(1));
  await expectStoragePaid(net, [first], () => toggle(10));
  await first.kit.rent.withdrawCredit({});
  await toggle(10);
  await refused(toggle(1), "RENT_UNPAID");
  await first.kit.tenants.setOptionStatus({ tenant, option, status: "stopped" });
});

test("attachments on an option, its cuts or a rule are not stored", async () => {
  const body = `let load = "${"x".repeat(5000)}"
    let rule = attach Stowaway.Cargo(load) to FindTenants.Rule(assetTypes: [], tokens: [], ways: [])
    let cut = attach Stowaway.Cargo(load) to FindPayout.Share(kind: "tenant", receiver: nil, rate: 0.1)
    let option = attach Stowaway.Cargo(load) to FindTenants.Option(name: "x", status: "active", allows: rule, cuts: [cut])
    client.setOption(signer, option: option, rent: nil)
    client.setDenyRule(signer, name: "x", rule: rule, rent: nil)`;
  await expectStoragePaid(net, [first], () => asOperator(first, body));
});
