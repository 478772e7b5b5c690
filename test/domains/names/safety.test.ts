import { DAY, later, refused, withDevnet } from "../../support";

let net, alice, friend, bob, lease;
const name = "alice";
withDevnet(async (started) => {
  net = started;
  [alice, friend, bob] = await net.createAccounts(3);
  await net.freezeTime();
  lease = await alice.kit.names.register({ name, maxAmount: "5" });
  await alice.kit.names.setRecovery({ name, recovery: friend.address });
});

describe("recovery", () => {
  test("moves the name after 3 days, with no signature from its holder", async () => {
    await refused(bob.kit.names.requestRecovery({ name }), "NOT_RECOVERY_ADDRESS");
    await refused(friend.kit.names.completeRecovery({ name }), "RECOVERY_NOT_REQUESTED");
    const { completesAt } = await friend.kit.names.requestRecovery({ name, to: bob.address });
    expect(completesAt).toEqual(later(await net.now(), 3 * DAY));
    expect((await net.kit.names.safety(name)).recoveryRequest).toEqual({ to: bob.address, completesAt });
    await refused(friend.kit.names.requestRecovery({ name }), "RECOVERY_PENDING");

    await net.freezeTime(later(completesAt, -1));
    await refused(bob.kit.names.completeRecovery({ name }), "RECOVERY_TOO_EARLY");
    await net.freezeTime(completesAt);
    await bob.kit.names.completeRecovery({ name });
    expect(await net.kit.names.resolve(name)).toBe(bob.address);
    expect(await net.kit.names.safety(name)).toMatchObject({ recovery: null, recoveryRequest: null });
  });

  test.each([
    ["the owner cancels", () => alice.kit.names.cancelRecovery({ name })],
    ["the recovery address cancels", () => friend.kit.names.cancelRecovery({ name })],
    ["the recovery address changes", () => alice.kit.names.setRecovery({ name, recovery: bob.address })],
    ["the name moves", () => alice.kit.names.move({ name, to: bob.address })],
  ])("is over when %s", async (_, interrupt) => {
    await friend.kit.names.requestRecovery({ name });
    await interrupt();
    await net.advanceTime({ days: 3 });
    await refused(friend.kit.names.completeRecovery({ name }), "RECOVERY_NOT_REQUESTED");
  });

  test("is the business of its two parties only", async () => {
    await friend.kit.names.requestRecovery({ name });
    await refused(bob.kit.names.cancelRecovery({ name }), "NOT_RECOVERY_ADDRESS");
    await refused(friend.kit.names.setRecovery({ name, recovery: bob.address }), "NOT_NAME_OWNER");
    await refused(alice.kit.names.setRecovery({ name, recovery: "alice" }), "RECOVERY_INVALID");
  });

  test("cannot complete after expiry", async () => {
    await friend.kit.names.requestRecovery({ name });
    await net.freezeTime(lease.validUntil);
    await refused(friend.kit.names.completeRecovery({ name }), "NAME_LOCKED");
  });
});

describe("the guardian", () => {
  beforeEach(() => alice.kit.names.lock({ name }));
  const move = () => alice.kit.names.move({ name, to: bob.address });

  test("stops moving, burning and a change of recovery address, but not use", async () => {
    await refused(move(), "NAME_GUARDED");
    await refused(alice.kit.names.burn({ name }), "NAME_GUARDED");
    await refused(alice.kit.names.setRecovery({ name, recovery: bob.address }), "NAME_GUARDED");
    await refused(alice.kit.names.setRecovery({ name, recovery: null }), "NAME_GUARDED");
    await refused(bob.kit.names.requestUnlock({ name }), "NOT_NAME_OWNER");
    await alice.kit.names.setRecords({ name, records: { url: "https://example.com" } });
    await alice.kit.names.renew({ name, maxAmount: "5" });
    await refused(move(), "NAME_GUARDED");
  });

  test("opens 7 days after it is asked to", async () => {
    const { unlocksAt } = await alice.kit.names.requestUnlock({ name });
    expect(unlocksAt).toEqual(later(await net.now(), 7 * DAY));
    await refused(alice.kit.names.requestUnlock({ name }), "UNLOCK_PENDING");
    await net.freezeTime(later(unlocksAt, -1));
    expect(await net.kit.names.safety(name)).toMatchObject({ guarded: true, unlocksAt });
    await refused(move(), "NAME_GUARDED");
    await net.freezeTime(unlocksAt);
    await refused(alice.kit.names.requestUnlock({ name }), "NAME_NOT_GUARDED");
    await move();
  });

  test("stays shut when the unlock is called off, which works while paused", async () => {
    await alice.kit.names.requestUnlock({ name });
    await friend.kit.names.requestRecovery({ name });
    await net.admin.kit.admin.pause({});
    await alice.kit.names.cancelUnlock({ name });
    await alice.kit.names.cancelRecovery({ name });
    await net.advanceTime({ days: 8 });
    expect(await net.kit.names.safety(name)).toEqual({
      guarded: true,
      unlocksAt: null,
      recovery: friend.address,
      recoveryRequest: null,
    });
  });

  test("lets a recovery through, and does not bind the next holder", async () => {
    await friend.kit.names.requestRecovery({ name });
    await net.advanceTime({ days: 3 });
    await friend.kit.names.completeRecovery({ name });
    expect(await net.kit.names.safety(name)).toMatchObject({ guarded: false });
  });
});

test("a burned name is free at once", async () => {
  await refused(bob.kit.names.burn({ name }), "NOT_NAME_OWNER");
  await alice.kit.names.burn({ name });
  expect(await net.kit.names.reverseLookup(alice.address)).toBeNull();
  expect(await net.kit.names.safety(name)).toBeNull();
  await refused(friend.kit.names.requestRecovery({ name }), "NAME_NOT_REGISTERED");
  expect((await bob.kit.names.register({ name, maxAmount: "5" })).owner).toBe(bob.address);
});
