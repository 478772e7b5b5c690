import { deployFixtures, rawTransaction, refused, usd, withDevnet } from "../../support";

let net, registrar, alice, bob;
withDevnet(async (started) => {
  net = started;
  [registrar, alice, bob] = await net.createAccounts(3);
  await net.admin.kit.namespaces.setRegistrars({ namespace: "find", registrars: [registrar.address] });
  await net.freezeTime();
});

const name = "alice";
const use = (...policies) => net.admin.kit.namespaces.setPolicies({ namespace: "find", policies });
const register = (account, options = {}) => account.kit.names.register({ name, maxAmount: "5", ...options });

describe("invite-only", () => {
  beforeEach(() => use("inviteOnly"));
  const permitFor = (options = {}) => registrar.kit.namespaces.signPermit({ name, owner: alice.address, ...options });

  test("a registrar registers for others, and nobody else registers", async () => {
    await refused(register(alice), "INVITE_REQUIRED");
    await register(registrar, { owner: alice.address });
    expect(await net.kit.names.resolve(name)).toBe(alice.address);
    expect([await usd(registrar), await usd(alice)]).toEqual(["9995", "10000"]);
  });

  test("a permit is good for its name and owner, once", async () => {
    const permit = await permitFor();
    await refused(register(bob, { permit }), "PERMIT_INVALID");
    await refused(register(alice, { permit, name: "other" }), "PERMIT_INVALID");
    await refused(register(alice, { permit: permit.slice(0, -2) }), "PERMIT_INVALID");
    await refused(register(alice, { permit: permit.replace(/:(\d{6,}):/, ":9$1:") }), "PERMIT_INVALID");
    await register(alice, { permit });
    await alice.kit.names.burn({ name });
    await refused(register(alice, { permit }), "PERMIT_INVALID");
  });

  test("a permit ends at its expiry, and with its registrar", async () => {
    const [short, long] = [await permitFor({ validFor: { hours: 1 } }), await permitFor()];
    await net.advanceTime({ hours: 1 });
    await refused(register(alice, { permit: short }), "PERMIT_EXPIRED");
    await net.admin.kit.namespaces.setRegistrars({ namespace: "find", registrars: [] });
    await refused(register(alice, { permit: long }), "PERMIT_INVALID");
    await refused(permitFor(), "NOT_REGISTRAR");
  });
});

test("a reserved name goes only to its claimant, until it is released", async () => {
  const { namespaces } = net.admin.kit;
  await use("reserved");
  await namespaces.reserve({ names: ["Alice"], claimant: alice.address });
  await namespaces.reserve({ names: ["admin"] });
  expect(await namespaces.reservation("admin")).toEqual({ claimant: null });

  await refused(register(bob), "NAME_RESERVED");
  await refused(register(alice, { name: "admin" }), "NAME_RESERVED");
  await register(alice);
  await namespaces.release({ names: ["admin"] });
  expect((await register(bob, { name: "admin" })).owner).toBe(bob.address);
});

describe("commit-reveal", () => {
  beforeEach(() => use("commitReveal"));
  const secret = "a secret of some length";
  const reveal = async (account, options = {}) =>
    account.kit.send(await account.kit.names.register.build({ name, maxAmount: "5", secret, ...options }));

  test("register commits, waits and reveals", async () => {
    const steps = [];
    const onProgress = async ({ step }) => {
      steps.push(step);
      if (step === "waiting") await net.advanceTime({ seconds: 60 });
    };
    expect((await register(alice, { onProgress })).owner).toBe(alice.address);
    expect(steps).toEqual(["committing", "waiting", "registering"]);
    await refused(register(bob, { onProgress }), "NAME_TAKEN");
    await refused(register(bob, { onProgress, name: "abc" }), "PRICE_ABOVE_MAX");
    expect(steps).toHaveLength(3);
  });

  test("after a crash, the secret resumes the commitment", async () => {
    const crash = new AbortController();
    let saved;
    const onProgress = (progress) => (progress.step === "committing" ? (saved = progress.secret) : crash.abort());
    await refused(register(alice, { signal: crash.signal, onProgress }), "ABORTED");
    await net.advanceTime({ minutes: 5 });

    const steps = [];
    await register(alice, { secret: saved, onProgress: ({ step }) => steps.push(step) });
    expect(steps).toEqual(["registering"]);
  });

  test("a reveal is good from 60 seconds to 24 hours", async () => {
    await refused(reveal(alice), "COMMITMENT_MISSING");
    await alice.kit.names.commit({ name, secret });
    await net.advanceTime({ seconds: 59 });
    await refused(reveal(alice), "COMMITMENT_TOO_NEW");
    const early = await net.snapshot();
    for (const seconds of [1, 86_400 - 59]) {
      await net.advanceTime({ seconds });
      await reveal(alice);
      await net.restore(early);
    }
    await net.advanceTime({ seconds: 86_400 - 58 });
    await refused(reveal(alice), "COMMITMENT_EXPIRED");
    await alice.kit.names.commit({ name, secret });
  });

  test("a commitment binds name, owner and secret, and its clock is its maker's alone", async () => {
    await alice.kit.names.commit({ name, secret });
    await net.advanceTime({ seconds: 60 });
    await refused(reveal(bob), "COMMITMENT_MISSING");
    await refused(reveal(alice, { owner: bob.address }), "COMMITMENT_MISSING");
    await refused(reveal(alice, { name: "other" }), "COMMITMENT_MISSING");
    await refused(reveal(alice, { secret: "another" }), "COMMITMENT_MISSING");
    await refused(alice.kit.names.commit({ name, secret }), "COMMITMENT_EXISTS");
    await bob.kit.names.commit({ name, secret, owner: alice.address });
    await reveal(alice);
    expect(await net.kit.names.resolve(name)).toBe(alice.address);
  });
});

test("a third party's policy works beside ours, and closes the namespace if it goes", async () => {
  await deployFixtures(net, bob, "OneEachPolicy");
  await refused(use({ address: bob.address, path: "/public/nothing" }), "POLICY_UNAVAILABLE");
  await use("reserved", { address: bob.address, path: "/public/oneEach" });
  expect((await net.kit.namespaces.get("find")).policies).toEqual(["reserved", "oneEach"]);

  const proof = { password: "swordfish" };
  expect((await refused(register(alice), "EXECUTION_FAILED")).message).toContain("wrong password");
  await register(alice, { proof });
  expect((await refused(register(alice, { proof, name: "second" }), "EXECUTION_FAILED")).message).toContain("one each");

  await rawTransaction(bob, "destroy signer.storage.load<@AnyResource>(from: /storage/oneEach)");
  await refused(register(bob, { proof, name: "bobby" }), "POLICY_UNAVAILABLE");
  await use();
  await register(bob, { name: "bobby" });
});
