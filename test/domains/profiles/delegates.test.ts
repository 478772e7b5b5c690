import { expectStoragePaid, rawScript, rawTransaction, refused, usd, withDevnet } from "../../support";

let net, alice, agent, bob;
const onBehalfOf = "alice";
const RIGHTS = ["edit", "follow", "post"];
withDevnet(async (started) => {
  net = started;
  [alice, agent, bob] = await net.createAccounts(3, { usd: "100" });
  await alice.kit.names.register({ name: "alice", maxAmount: "5" });
  await alice.kit.profiles.edit({ name: "Alice", description: "x".repeat(1000) });
});

const appoint = (rights, delegate = agent) => alice.kit.profiles.setDelegate({ delegate: delegate.address, rights });
const actions = {
  edit: [
    () => agent.kit.profiles.edit({ onBehalfOf, name: "Edited" }),
    () => agent.kit.profiles.setOverrides({ onBehalfOf, app: "game", name: "Ace" }),
  ],
  follow: [
    () => agent.kit.profiles.follow({ onBehalfOf, users: [bob.address, agent.address] }),
    () => agent.kit.profiles.unfollow({ onBehalfOf, users: [agent.address] }),
  ],
  post: [
    () =>
      rawScript(
        net.kit,
        `FindDelegates.assertActs(${agent.address}, account: ${alice.address}, right: "post"); return 0`,
      ),
  ],
};

test.each(RIGHTS)("the right to %s allows that and nothing else", async (right) => {
  await expectStoragePaid(net, [alice], () => appoint([right]));
  for (const [needed, calls] of Object.entries(actions)) {
    for (const call of calls) await (needed === right ? call() : refused(call, "NOT_DELEGATE"));
  }
  expect(await net.kit.profiles.get("alice")).toMatchObject({
    name: right === "edit" ? "Edited" : "Alice",
    followingCount: right === "follow" ? 1 : 0,
  });
  expect(await net.kit.profiles.get(agent.address)).toBeNull();
});

test("an owner revokes one delegate or all", async () => {
  await appoint(RIGHTS);
  await appoint(["edit"], bob);
  await alice.kit.profiles.revokeDelegate({ delegate: agent.address });
  await refused(actions.edit[0], "NOT_DELEGATE");
  expect(await net.kit.profiles.delegates("alice")).toEqual({ [bob.address]: ["edit"] });
  await alice.kit.profiles.revokeAllDelegates({});
  await refused(bob.kit.profiles.edit({ onBehalfOf, name: "Edited" }), "NOT_DELEGATE");
  expect(await net.kit.profiles.delegates("alice")).toEqual({});
});

test("there are three rights, and up to 16 delegates", async () => {
  await refused(appoint(["spend"]), "RIGHT_UNKNOWN");
  await refused(appoint(["edit"], { address: "0x0000000000000abc" }), "ACCOUNT_NOT_FOUND");
  const fill = `for n in InclusiveRange(1, 16) {
    FindDelegates.setRights(signer, delegate: Account(payer: signer).address, rights: ${JSON.stringify(RIGHTS)}, rent: nil) }`;
  await expectStoragePaid(net, [alice], () => rawTransaction(alice, fill, { auth: "FindDelegates.Appoint" }));
  await refused(appoint(["edit"]), "TOO_MANY");
});

describe("a delegate with every right", () => {
  beforeEach(() => appoint(RIGHTS));

  test("pays fees and storage from its own funds, and cannot collect the owner's deposit", async () => {
    const credit = (account) => net.kit.rent.credit(account.address);
    await bob.kit.profiles.setFollowTerms({ price: "2" });
    const owners = await credit(alice);
    await expectStoragePaid(net, [agent], async () => {
      await agent.kit.profiles.follow({ onBehalfOf, users: [bob.address], maxAmount: "2" });
      await agent.kit.profiles.edit({ onBehalfOf, avatar: "x".repeat(1000) });
    });
    expect([await usd(alice), await usd(agent), await credit(alice)]).toEqual(["95", "98", owners]);
    const agents = await credit(agent);
    await agent.kit.profiles.edit({ onBehalfOf, description: null });
    expect(await credit(agent)).toBe(agents);
  });

  test("reaches only its own routing, bans, terms and delegates, and no name", async () => {
    await bob.kit.profiles.follow({ users: ["alice"] });
    const before = await net.kit.profiles.status("alice");
    await agent.kit.profiles.setWallet({ token: "USD", name: "Mine" });
    await agent.kit.profiles.ban({ users: [bob.address] });
    await agent.kit.profiles.setFollowTerms({ price: "1" });
    await agent.kit.profiles.setDelegate({ delegate: bob.address, rights: RIGHTS });
    await refused(bob.kit.profiles.edit({ onBehalfOf, name: "Edited" }), "NOT_DELEGATE");
    await refused(agent.kit.profiles.remove({}), "PROFILE_NOT_FOUND");
    await refused(agent.kit.names.move({ name: "alice", to: agent.address }), "NOT_NAME_OWNER");
    await refused(agent.kit.names.setRecords({ name: "alice", records: { url: "x" } }), "NOT_NAME_OWNER");
    expect(await net.kit.profiles.status("alice")).toEqual(before);
  });

  test("cannot stand in for the owner's signature in a transaction of its own", async () => {
    const owner = `getAccount(${alice.address})`;
    const calls = {
      "FindWallets.Route": "FindWallets.removeWallet(owner, type: Type<@DevUSD.Vault>())",
      "FindFollows.Manage": "FindFollows.ban(owner, account: signer.address, rent: nil)",
      "FindDelegates.Appoint": "FindDelegates.revokeAll(owner)",
      "FindRent.Withdraw": "destroy FindRent.withdrawCredit(owner)",
    };
    for (const [auth, call] of Object.entries(calls)) {
      const error = await refused(rawTransaction(agent, `let owner = ${owner}; ${call}`, { auth }), "EXECUTION_FAILED");
      expect(error.message).toContain("mismatched types");
    }
  });
});
