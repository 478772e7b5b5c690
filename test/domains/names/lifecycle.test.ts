import { collect, DAY, later, rawScript, rawTransaction, refused, usd, withDevnet } from "../../support";
import { registerMany } from "./support";

let net, alice, bob, lease;
withDevnet(async (started) => {
  net = started;
  [alice, bob] = await net.createAccounts(2);
  await net.freezeTime();
  lease = await alice.kit.names.register({ name: "alice", maxAmount: "5" });
});

async function view(name = "alice") {
  const { names } = net.kit;
  const [{ state, owner }, address, primary] = await Promise.all([
    names.status(name),
    names.resolve(name),
    names.reverseLookup(alice.address),
  ]);
  return { state, owner, address, primary };
}

const takeOver = () => bob.kit.names.register({ name: "alice", maxAmount: "2000" });

test("a name is taken until its expiry, locked for 90 days, and then free", async () => {
  const locked = { state: "locked", owner: alice.address, address: null, primary: null };
  const free = { state: "free", owner: null, address: null, primary: null };
  const expected = [
    [later(lease.validUntil, -1), { state: "taken", owner: alice.address, address: alice.address, primary: "alice" }],
    [lease.validUntil, locked],
    [later(lease.validUntil, 1), locked],
    [later(lease.lockedUntil, -1), locked],
    [lease.lockedUntil, free],
    [later(lease.lockedUntil, 1), free],
  ];
  for (const [time, state] of expected) {
    await net.freezeTime(time);
    expect(await view()).toEqual(state);
  }
});

test("a locked name can only be renewed, by anyone, for its holder", async () => {
  await net.freezeTime(later(lease.lockedUntil, -1));
  await refused(takeOver(), "NAME_LOCKED");
  await refused(alice.kit.names.move({ name: "alice", to: bob.address }), "NAME_LOCKED");
  await refused(alice.kit.names.setPrimary({ name: "alice" }), "NAME_LOCKED");
  await refused(bob.kit.names.pay({ to: "alice", amount: "1" }), "NAME_NOT_REGISTERED");

  const renewed = await bob.kit.names.renew({ name: "alice", maxAmount: "5" });
  expect(renewed).toMatchObject({ owner: alice.address, validUntil: later(await net.now(), 365 * DAY) });
  expect(await view()).toMatchObject({ address: alice.address, primary: "alice" });
  expect(await usd(bob)).toBe("9995");
});

test("an early renewal adds to the expiry", async () => {
  const renewed = await alice.kit.names.renew({ name: "alice", years: 2, maxAmount: "10" });
  expect(renewed).toMatchObject({ validUntil: later(lease.validUntil, 730 * DAY), generation: lease.generation });
});

test("a free name cannot be renewed, and its next holder starts clean", async () => {
  await alice.kit.names.buyAddon({ name: "alice", addon: "forge", maxAmount: "50" });
  await alice.kit.names.setPrimary({ name: "alice" });
  await net.freezeTime(lease.lockedUntil);
  await refused(alice.kit.names.renew({ name: "alice", maxAmount: "5" }), "NAME_NOT_REGISTERED");

  expect((await takeOver()).generation).toBeGreaterThan(lease.generation);
  expect(await view()).toEqual({ state: "taken", owner: bob.address, address: bob.address, primary: null });
  expect((await net.kit.names.status("alice")).addons).toEqual([]);
  expect((await net.kit.names.leases({ user: alice.address })).items).toEqual([]);
});

test("deleting the profile and the lease collection changes nothing about the name", async () => {
  await rawTransaction(
    alice,
    `destroy signer.storage.load<@AnyResource>(from: Profile.storagePath)
    destroy signer.storage.load<@AnyResource>(from: FIND.LeaseStoragePath)`,
  );
  expect(await view()).toMatchObject({ state: "taken", address: alice.address });
  await net.freezeTime(lease.validUntil);
  expect(await view()).toMatchObject({ state: "locked", address: null });
  await net.freezeTime(lease.lockedUntil);
  await takeOver();

  await alice.kit.names.register({ name: "again", maxAmount: "5" });
  expect(await rawScript(net.kit, `return Profile.find(${alice.address}).getFindName()`)).toBe("again");
});

test("a move needs the holder and a real recipient, who needs no set-up", async () => {
  const move = (account, to) => account.kit.names.move({ name: "alice", to });
  await refused(move(bob, bob.address), "NOT_NAME_OWNER");
  await refused(move(alice, "alice"), "ALREADY_OWNER");
  await refused(move(alice, "nobody"), "NAME_NOT_REGISTERED");
  await refused(move(alice, "0x1234"), "ACCOUNT_NOT_FOUND");

  const { events } = await move(alice, bob.address);
  expect(events.find((event) => event.type === "FIND.Moved").data).toMatchObject({
    name: "alice",
    previousOwner: alice.address,
    newOwner: bob.address,
    validUntil: lease.validUntil,
  });
  expect(await net.kit.names.resolve("alice")).toBe(bob.address);
  await refused(move(alice, alice.address), "NOT_NAME_OWNER");
});

test("a primary name stops being given the moment it moves or expires", async () => {
  const { names } = alice.kit;
  await names.register({ name: "second", years: 2, maxAmount: "10" });
  await names.register({ name: "third", years: 2, maxAmount: "10" });
  await names.setPrimary({ name: "third" });
  expect(await names.reverseLookup(alice.address)).toBe("third");
  await refused(bob.kit.names.setPrimary({ name: "third" }), "NOT_NAME_OWNER");

  await names.move({ name: "third", to: bob.address });
  expect(await names.reverseLookupMany([alice.address, bob.address, "second", "nobody"])).toEqual([
    "alice",
    "third",
    "alice",
    null,
  ]);

  await names.setPrimary({ name: "alice" });
  await net.freezeTime(lease.validUntil);
  expect(await names.reverseLookup(alice.address)).toBe("second");
});

test("a gift does not replace the name that its recipient goes by", async () => {
  await bob.kit.names.register({ name: "insult", maxAmount: "5" });
  await bob.kit.names.move({ name: "insult", to: "alice" });
  expect(await net.kit.names.reverseLookup(alice.address)).toBe("alice");
});

test("anyone clears dead leases, and only those", async () => {
  await alice.kit.names.register({ name: "alive", years: 2, maxAmount: "10" });
  const clear = async () => (await bob.kit.names.clearDeadLeases({ names: ["alice", "alive", "never"] })).cleared;
  await net.freezeTime(later(lease.lockedUntil, -1));
  expect(await clear()).toEqual([]);
  await net.freezeTime(lease.lockedUntil);
  expect(await clear()).toEqual(["alice"]);
  expect(await clear()).toEqual([]);
  await refused(bob.kit.names.clearDeadLeases({ names: Array(101).fill("alice") }), "TOO_MANY");
});

test("a user's names are paged, and a cursor survives a change", async () => {
  await registerMany(alice, "name-", 6);
  const first = await net.kit.names.leases({ user: "alice", limit: 3 });
  expect(first.items.map((item) => item.name)).toEqual(["name-5", "name-4", "name-3"]);

  await alice.kit.names.move({ name: "name-3", to: bob.address });
  const rest = await collect(net.kit.names.leases.all({ user: "alice", limit: 3, cursor: first.cursor }));
  expect(rest.map((item) => item.name)).toEqual(["name-2", "name-1", "name-0", "alice"]);
  await refused(net.kit.names.leases({ user: "alice", limit: 101 }), "PAGE_SIZE_INVALID");
});

test("resolveMany keeps the order across scripts, with repeats and addresses", async () => {
  const unknown = Array.from({ length: 1100 }, (_, index) => `nobody-${index}`);
  const results = await net.kit.names.resolveMany([
    "Alice.find",
    ...unknown,
    bob.address.slice(2).toUpperCase(),
    "alice",
  ]);
  expect(results).toEqual([alice.address, ...unknown.map(() => null), bob.address, alice.address]);
});
