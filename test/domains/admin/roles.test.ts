import { rawTransaction, refused, withDevnet } from "../../support";

const ROLES = ["governance", "treasurer", "moderator", "emergency"];
let net, alice, bob;
const holders = {};
withDevnet(async (started) => {
  net = started;
  const accounts = await net.createAccounts(6);
  [alice, bob] = accounts.slice(4);
  await alice.kit.names.register({ name: "alice", maxAmount: "5" });
  for (const [at, role] of ROLES.entries()) {
    holders[role] = accounts[at];
    await net.admin.kit.admin.grantRole({ role, to: accounts[at].address });
    await accounts[at].kit.admin.acceptRole({ role });
  }
});

const WORK = {
  governance: [
    (admin) => admin.grantRole({ role: "treasurer", to: bob.address }),
    (admin) => admin.createNamespace({ namespace: "moca", operator: bob.address, prices: { 3: "1" } }),
    (admin) => admin.setState({ state: "running" }),
  ],
  treasurer: [
    (admin) => admin.setPrices({ prices: { 3: "1" } }),
    (admin) => admin.withdrawFees({ token: "USD", amount: "1" }),
  ],
  moderator: [(admin) => admin.reclaimName({ name: "alice", reason: "Impersonation" })],
  emergency: [(admin) => admin.pause({})],
};

test.each(ROLES)("%s does its own work and no other's", async (role) => {
  const { admin } = holders[role].kit;
  for (const other of ROLES.filter((each) => each !== role)) {
    for (const work of WORK[other]) await refused(work(admin), "ROLE_REQUIRED");
  }
  for (const work of WORK[role]) await work(admin);
});

test("one role's capability does not pass for another's", async () => {
  const capability = "signer.storage.copy<Capability>(from: /storage/findEmergency)";
  for (const borrow of ["asGovernor", "asTreasurer", "asModerator"]) {
    await refused(rawTransaction(holders.emergency, `FindAdmin.${borrow}(${capability})`), "ROLE_REQUIRED");
  }
});

test("a role is held only between accepting and revoking, and can be granted again", async () => {
  const { admin } = holders.governance.kit;
  const role = "treasurer";
  const work = () => bob.kit.admin.setAddonPrice({ addon: "forge", price: "1" });
  await refused(bob.kit.admin.acceptRole({ role }), "ROLE_NOT_HELD");
  for (let round = 0; round < 2; round++) {
    await admin.grantRole({ role, to: bob.address });
    expect(await admin.roles()).toContainEqual({ role, account: bob.address, accepted: false });
    await refused(work(), "ROLE_REQUIRED");
    await bob.kit.admin.acceptRole({ role });
    await work();
    await admin.revokeRole({ role, from: bob.address });
    await refused(work(), "ROLE_REQUIRED");
  }
  await admin.grantRole({ role, to: bob.address });
  await admin.revokeRole({ role, from: bob.address });
  await refused(bob.kit.admin.acceptRole({ role }), "ROLE_NOT_HELD");
  await refused(admin.grantRole({ role: "king", to: bob.address }), "ROLE_UNKNOWN");
});

test("governance can be handed over, but not lost", async () => {
  const { kit, address } = holders.governance;
  await kit.admin.revokeRole({ role: "governance", from: net.admin.address });
  await refused(net.admin.kit.admin.setState({ state: "paused" }), "ROLE_REQUIRED");
  await kit.admin.grantRole({ role: "governance", to: bob.address });
  await refused(kit.admin.revokeRole({ role: "governance", from: address }), "LAST_GOVERNOR");
});

test("the emergency operator only pauses further, and governance unpauses", async () => {
  const { admin } = holders.emergency.kit;
  await admin.pause({ state: "publishingPaused" });
  await bob.kit.names.register({ name: "bobby", maxAmount: "5" });
  await admin.pause({});
  await refused(admin.pause({ state: "publishingPaused" }), "PAUSE_NOT_FURTHER");
  await refused(admin.pause({ state: "running" }), "PAUSE_NOT_FURTHER");

  expect([await admin.state(), await net.kit.names.resolve("alice")]).toEqual(["paused", alice.address]);
  await refused(bob.kit.names.register({ name: "other", maxAmount: "5" }), "PAUSED");
  await refused(alice.kit.names.move({ name: "alice", to: "bobby" }), "PAUSED");
  await refused(alice.kit.names.pay({ to: "bobby", amount: "1" }), "PAUSED");
  await holders.governance.kit.admin.setState({ state: "running" });
  await alice.kit.names.move({ name: "alice", to: "bobby" });
});

test("a moderator reclaims even a guarded name, and must say why", async () => {
  const { admin } = holders.moderator.kit;
  await alice.kit.names.lock({ name: "alice" });
  await refused(admin.reclaimName({ name: "alice", to: bob.address, reason: " " }), "REASON_REQUIRED");
  const { events } = await admin.reclaimName({ name: "alice", to: bob.address, reason: "Trademark" });
  expect(events.find((event) => event.type === "FindModeration.NameReclaimed").data).toEqual({
    name: "alice",
    previousOwner: alice.address,
    newOwner: bob.address,
    moderator: holders.moderator.address,
    reason: "Trademark",
  });
  expect(await net.kit.names.resolve("alice")).toBe(bob.address);
});
