import { createFindKit } from "../../../src";
import { reportOf } from "../../../src/client/reports/flowErrors";
import { toUnits } from "../../../src/values/amount";
import { collect, DAY, later, refused } from "../../support";
import { cutReport, refusal } from "../../support/nodes";
import { POST_SCRIPT, withProxy } from "../../support/proxy";
import { deployWayward } from "../packs/wayward";
import { withPublicFind } from "./world";

const YEAR = 365 * DAY;

// Alice holds "alice" and Bob "bobby". Carol has set nothing up.
let world, kit, proxy, alice, bob, carol;
withPublicFind(async (started) => {
  ({ kit } = world = started);
  [alice, bob, carol] = await world.createUsers(3, { flow: "400" });
  await alice.kit.names.register({ name: "alice", maxAmount: "10" });
  await bob.kit.names.register({ name: "bobby", maxAmount: "10" });
});
withProxy(
  () => world.net,
  (started) => (proxy = started),
);

const flowOf = async ({ address }) => toUnits(await world.net.kit.tokens.balance({ user: address, token: "FLOW" }));

/** Runs Cadence as a user, for states that only other people's transactions make. */
function act(user, body) {
  const cadence = `import FIND from ${world.contracts.FIND}
    transaction { prepare(signer: auth(Storage, Capabilities) &Account) { ${body} } }`;
  return user.kit.send({ name: "act", cadence, args: [] });
}

test("a name costs its quote in FLOW, and never more than maxAmount", async () => {
  await world.setPrice("0.3");
  expect(await kit.names.prices()).toEqual({
    names: { 3: "500", 4: "100", 5: "5" },
    addons: { forge: "50", premiumForge: "1000" },
  });
  const terms = { name: "Carol.find", years: 3 };
  expect(await kit.names.quote(terms)).toEqual({ dollars: "15", premium: "0", amount: "49.99999998", token: "FLOW" });
  await refused(carol.kit.names.register({ ...terms, maxAmount: "49.99999997" }), "PRICE_ABOVE_MAX");

  const before = await flowOf(carol);
  const onProgress = jest.fn();
  const made = await carol.kit.names.register({ ...terms, maxAmount: "60", onProgress });
  expect(before - (await flowOf(carol))).toBe(toUnits("49.99999998") + toUnits(made.fee));
  expect(onProgress.mock.calls).toEqual([[{ step: "registering" }]]);
  expect(made).toMatchObject({ name: "carol", owner: carol.address });
  expect(Math.round((made.validUntil - Date.now()) / 1000 / DAY)).toBe(3 * 365);
  expect(await kit.profiles.get("carol")).toMatchObject({ name: "carol" });

  const { validUntil } = await carol.kit.names.renew({ name: "carol", years: 2, maxAmount: "40" });
  expect(validUntil).toEqual(later(made.validUntil, 2 * YEAR));
  await carol.kit.names.buyAddon({ name: "carol", addon: "forge", maxAmount: "167" });
  const status = { state: "taken", owner: carol.address, validUntil, addons: ["forge"] };
  expect(await kit.names.status("carol")).toMatchObject(status);
  const again = await carol.kit.names.buyAddon.build({ name: "carol", addon: "forge", maxAmount: "167" });
  await refused(carol.kit.dryRun(again), "ADDON_ACTIVE");
});

test("a name goes only to someone who can hold it", async () => {
  const gift = await alice.kit.names.register({ name: "present", owner: "bobby", years: 2, maxAmount: "20" });
  expect(gift.owner).toBe(bob.address);
  await refused(alice.kit.names.move({ name: "alice", to: carol.address }), "NO_RECEIVER");
  await alice.kit.send(await alice.kit.names.move.build({ name: "alice", to: "Bobby.find" }));
  const leases = await collect(kit.names.leases.all({ user: "present", limit: 2 }));
  expect(leases.map(({ name }) => name).sort()).toEqual(["alice", "bobby", "present"]);
  expect(await kit.names.reverseLookupMany([alice.address, bob.address])).toEqual([null, "bobby"]);
});

test("refusals have our codes", async () => {
  const maxAmount = "5000";
  for (const [code, write, options] of [
    ["NAME_TAKEN", "register", { name: "bobby", maxAmount }],
    ["YEARS_INVALID", "register", { name: "other", years: 11, maxAmount }],
    ["INSUFFICIENT_FUNDS", "register", { name: "abc", maxAmount }],
    ["NO_RECEIVER", "register", { name: "other", owner: carol.address, maxAmount }],
    ["NOT_NAME_OWNER", "renew", { name: "bobby", maxAmount }],
    ["NAME_NOT_REGISTERED", "renew", { name: "other", maxAmount }],
    ["PRICE_ABOVE_MAX", "renew", { name: "alice", years: 2, maxAmount: "19" }],
    ["ADDON_UNKNOWN", "buyAddon", { name: "alice", addon: "wings", maxAmount }],
    ["PRICE_ABOVE_MAX", "buyAddon", { name: "alice", addon: "forge", maxAmount: "99" }],
    ["ALREADY_OWNER", "move", { name: "alice", to: "alice" }],
    ["NAME_NOT_REGISTERED", "pay", { to: "other", amount: "1" }],
    ["ACCOUNT_NOT_FOUND", "pay", { to: "0x01", amount: "1" }],
    ["INSUFFICIENT_FUNDS", "pay", { to: "bobby", amount: "401" }],
    ["AMOUNT_TOO_SMALL", "pay", { to: "bobby", amount: "0" }],
    ["TOKEN_UNKNOWN", "pay", { to: "bobby", amount: "1", token: "GOLD" }],
    ["TEXT_TOO_LONG", "pay", { to: "bobby", amount: "1", tag: "x".repeat(65) }],
  ] as const) {
    await refused(alice.kit.dryRun(await alice.kit.names[write].build(options)), code);
  }
  for (const lacking of [{ token: "USD" }, { permit: "abc" }, { name: "alice.moca" }]) {
    await refused(alice.kit.names.register({ name: "other", maxAmount, ...lacking }), "NOT_ON_THIS_DEPLOYMENT");
  }
});

test("codes survive a node that cuts its reports short", async () => {
  proxy.on(POST_SCRIPT, async ({ forward }) => {
    const reply = await forward();
    if (reply.body.message === undefined) return reply;
    // The cut takes the whole line with the message.
    const [, rest] = /^error: .*([^]*)/m.exec(reply.body.message);
    return refusal(400, cutReport(reply.body.message, rest.length));
  });
  const behindProxy = proxy.kit({ contracts: world.contracts, signer: alice.signer });
  await refused(behindProxy.dryRun(await kit.names.renew.build({ name: "bobby", maxAmount: "10" })), "NOT_NAME_OWNER");
  const theirs = await kit.names.buyAddon.build({ name: "alice", addon: "wings", maxAmount: "10" });
  expect(reportOf(await refused(behindProxy.dryRun(theirs), "ADDON_UNKNOWN"))).not.toMatch(/^error: /m);
});

test("an old rate is refused", async () => {
  await world.setPrice("0.5", 2001);
  await refused(kit.names.quote({ name: "other" }), "RATE_STALE");
  await refused(alice.kit.names.register({ name: "other", maxAmount: "10" }), "RATE_STALE");
});

test("a payment reaches a name or an account with no profile", async () => {
  const before = [await flowOf(bob), await flowOf(carol)];
  const tagged = await carol.kit.names.pay({ to: "Bobby.find", amount: "1.5", tag: "tip", message: "thanks" });
  expect(tagged).toMatchObject({
    inboxId: null,
    events: [{ type: "FIND.FungibleTokenSent", data: { name: "bobby", tag: "tip", message: "thanks", amount: "1.5" } }],
  });
  await alice.kit.names.pay({ to: carol.address, amount: "2" });
  expect([(await flowOf(bob)) - before[0], (await flowOf(carol)) - before[1]]).toEqual([
    toUnits("1.5"),
    toUnits("0.5") - toUnits(tagged.fee),
  ]);
});

test("another token needs a receiver, and a profile too for a tag", async () => {
  const payment = { amount: "1", token: "FUSD" };
  await world.giveFusd(alice, "5.0");
  await refused(alice.kit.names.pay({ ...payment, to: "bobby" }), "NO_RECEIVER");
  await world.giveFusd(carol, "5.0");
  await refused(alice.kit.names.pay({ ...payment, to: carol.address, tag: "tip" }), "NO_RECEIVER");
  expect((await alice.kit.names.pay({ ...payment, to: carol.address, amount: "3" })).events).toEqual([]);
  expect((await carol.kit.names.pay({ ...payment, to: "alice", tag: "tip" })).events).toHaveLength(1);
  const balances = [alice, carol].map(({ address }) => kit.tokens.balance({ user: address, token: "FUSD" }));
  expect(await Promise.all(balances)).toEqual(["3", "7"]);
});

test("someone with little FLOW gets a compute limit that they can cover", async () => {
  const [poor] = await world.createUsers(1, { flow: "10.2" });
  expect(await poor.kit.names.register({ name: "thrifty", maxAmount: "10" })).toMatchObject({ owner: poor.address });
});

test("a locked name is renewed by its holder, and has its reverse lookup back", async () => {
  await world.advanceTime(YEAR + DAY);
  expect(await kit.names.resolveMany([" Alice.FIND", "nobody"])).toEqual([null, null]);
  expect(await kit.names.status("alice")).toMatchObject({ state: "locked", owner: alice.address });
  await refused(bob.kit.names.register({ name: "alice", maxAmount: "10" }), "NAME_LOCKED");
  await refused(alice.kit.names.move({ name: "alice", to: bob.address }), "NAME_LOCKED");
  // The contract now remembers that she has no name.
  await alice.kit.names.pay({ to: bob.address, amount: "1" });
  await alice.kit.names.renew({ name: "alice", maxAmount: "10" });
  expect(await kit.names.reverseLookup(alice.address)).toBe("alice");

  await world.advanceTime(90 * DAY);
  expect(await kit.names.status("bobby")).toMatchObject({ state: "free", owner: null, validUntil: null });
  await carol.kit.names.register({ name: "bobby", maxAmount: "10" });
  await refused(bob.kit.names.renew({ name: "bobby", maxAmount: "10" }), "NOT_NAME_OWNER");
});

test("leases without a profile give no name, and a payment mends that", async () => {
  await act(
    carol,
    `signer.storage.save(<-FIND.createEmptyLeaseCollection(), to: FIND.LeaseStoragePath)
    let leases = signer.capabilities.storage.issue<&FIND.LeaseCollection>(FIND.LeaseStoragePath)
    signer.capabilities.publish(leases, at: FIND.LeasePublicPath)`,
  );
  await refused(act(alice, `FIND.reverseLookup(${carol.address})`), "EXECUTION_FAILED");
  expect(await kit.names.reverseLookupMany([carol.address, alice.address])).toEqual([null, "alice"]);
  await carol.kit.names.pay({ to: "alice", amount: "1" });
  expect(await kit.profiles.get(carol.address)).not.toBeNull();
});

test("an account that makes the contract abort has no name, and hides nobody else's", async () => {
  const wayward = await deployWayward(world.net, carol);
  await wayward.give(carol, [1], { publicPath: "findProfile" });
  await wayward.stopCompiling();
  await refused(act(alice, `FIND.lookup("${carol.address}")`), "EXECUTION_FAILED");
  expect(await kit.names.reverseLookupMany([carol.address, alice.address])).toEqual([null, "alice"]);

  const contracts = { ...world.contracts, Profile: alice.address };
  const misled = createFindKit({ network: "emulator", accessNode: world.net.accessNode, contracts });
  await refused(misled.names.reverseLookupMany([bob.address, alice.address]), "EXECUTION_FAILED");
});

test("a name may start with 0x, and wins over a short address", async () => {
  const spellings = ["0xBob", "0x1234abcd", "0x1234abcd.find"];
  expect(await kit.names.resolveMany(spellings)).toEqual([null, "0x000000001234abcd", null]);
  await alice.kit.names.register({ name: "0xbob", maxAmount: "10" });
  await bob.kit.names.register({ name: "0x1234abcd.find", maxAmount: "10" });
  expect(await kit.names.resolveMany(spellings)).toEqual([alice.address, bob.address, bob.address]);
  const statuses = await kit.names.statusMany(spellings);
  expect(statuses.map(({ owner }) => owner)).toEqual([alice.address, bob.address, bob.address]);
  await alice.kit.names.move({ name: "0xbob", to: "0x1234abcd" });
  expect((await kit.names.leases({ user: "0xbob" })).items).toHaveLength(3);
  await refused(kit.names.resolve("al ice"), "NAME_INVALID");
  await refused(world.net.kit.names.resolve("0xbob"), "ADDRESS_INVALID");
});

test("a name takes nothing that may be meant for the account whose short address it spells", async () => {
  let address;
  while (address === undefined) {
    address = (await world.createUsers(25)).find((user) => user.address.startsWith("0x00"))?.address;
  }
  const short = address.replace("0x00", "0x");
  const pay = async (to) => (await alice.kit.names.pay({ to, amount: "1" })).events[0].data.toAddress;
  expect(await pay(short)).toBe(address);

  await bob.kit.names.register({ name: short, maxAmount: "10" });
  for (const built of [
    kit.names.pay.build({ to: short, amount: "1" }),
    kit.names.move.build({ name: "alice", to: short }),
    kit.names.register.build({ name: "present", owner: short, maxAmount: "10" }),
    kit.profiles.setWallet.build({ token: "FLOW", receiver: short }),
    kit.accounts.add.build({ name: "cold", address: short }),
  ]) {
    await refused(alice.kit.dryRun(await built), "USER_AMBIGUOUS");
  }
  expect([await pay(address), await pay(`${short}.find`)]).toEqual([address, bob.address]);
});
