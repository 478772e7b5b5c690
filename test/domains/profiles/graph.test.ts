import {
  collect,
  DAY,
  expectStoragePaid,
  fillStorage,
  later,
  rawScript,
  refused,
  usd,
  withDevnet,
} from "../../support";

let net, alice, bob, carol, dave;
withDevnet(async (started) => {
  net = started;
  [alice, bob, carol, dave] = await net.createAccounts(4, { usd: "100" });
  await net.freezeTime();
  await alice.kit.names.register({ name: "alice", maxAmount: "5" });
});

const follow = (account, options = {}) => account.kit.profiles.follow({ users: ["alice"], ...options });
const edges = () => collect<{ follower: string }>(net.kit.profiles.followers.all({ user: "alice", limit: 2 }));
const relation = (account) => net.kit.profiles.relation({ user: account.address, other: "alice" });

/** Checks the list, newest first, and that the count agrees with it. */
async function expectFollowers(...accounts): Promise<void> {
  expect((await edges()).map(({ follower }) => follower)).toEqual(accounts.map(({ address }) => address));
  expect((await net.kit.profiles.counts("alice")).followers).toBe(accounts.length);
}

describe("following", () => {
  test("works in batches, with tags", async () => {
    const users = ["Alice.find", carol.address, dave.address];
    await expectStoragePaid(net, [bob], () => follow(bob, { users, tags: ["friend"] }));
    expect(await edges()).toEqual([
      { follower: bob.address, following: alice.address, tags: ["friend"], validUntil: null },
    ]);
    expect(await net.kit.profiles.counts(bob.address)).toEqual({ followers: 0, following: 3 });
    expect(await relation(bob)).toEqual({ follows: true, followedBy: false, bans: false, bannedBy: false });

    await bob.kit.profiles.unfollow({ users: ["alice", carol.address, net.admin.address] });
    await expectFollowers();
    expect((await net.kit.profiles.following({ user: bob.address })).items).toMatchObject([
      { following: dave.address },
    ]);
  });

  test("again changes the tags, and keeps the follower's place for a reader of pages", async () => {
    for (const account of [bob, carol, dave]) await follow(account);
    const { cursor } = await net.kit.profiles.followers({ user: "alice", limit: 2 });
    const tags = Array(8).fill("😀".repeat(64));
    await expectStoragePaid(net, [bob], () => follow(bob, { tags }));
    await expectFollowers(dave, carol, bob);
    await alice.kit.profiles.removeFollowers({ users: [carol.address, dave.address] });
    expect((await net.kit.profiles.followers({ user: "alice", cursor })).items).toMatchObject([
      { follower: bob.address, tags },
    ]);
    expect((await relation(carol)).follows).toBe(false);
    await follow(carol);
    await expectFollowers(carol, bob);
  });

  test("refuses a whole batch for one bad entry", async () => {
    await refused(follow(bob, { users: ["alice", bob.address] }), "FOLLOW_INVALID");
    await refused(follow(bob, { users: ["alice", "nobody"] }), "NAME_NOT_REGISTERED");
    await refused(follow(bob, { users: ["alice", "0x0000000000000abc"] }), "ACCOUNT_NOT_FOUND");
    await refused(follow(bob, { tags: Array(9).fill("tag") }), "TOO_MANY");
    await refused(follow(bob, { tags: ["x".repeat(65)] }), "TEXT_TOO_LONG");
    await refused(follow(bob, { users: Array(101).fill("alice") }), "TOO_MANY");
    await expectFollowers();
  });

  test("leaves only new followers off the list when allowStoringFollowers is false", async () => {
    await follow(bob);
    await alice.kit.profiles.edit({ allowStoringFollowers: false });
    await follow(carol);
    await follow(bob, { tags: ["early"] });
    await expectFollowers(bob);
    expect((await relation(carol)).follows).toBe(true);
    await carol.kit.profiles.unfollow({ users: ["alice"] });
    expect((await net.kit.profiles.counts(carol.address)).following).toBe(0);
    await expectFollowers(bob);
  });

  test("a full account takes none of its room, and its fee waits in the inbox", async () => {
    const used = () => rawScript(net.kit, `return getAccount(${alice.address}).storage.used`);
    await alice.kit.profiles.setFollowTerms({ price: "2" });
    await fillStorage(alice, dave);
    const before = await used();
    await follow(bob, { maxAmount: "2" });
    await expectFollowers(bob);
    expect(await used()).toBe(before);
    expect((await net.kit.inbox.list({ user: "alice" })).items).toMatchObject([{ amount: "2" }]);
  });
});

test("a ban removes a follower and blocks them until it ends", async () => {
  await follow(bob);
  await follow(carol);
  await expectStoragePaid(net, [alice, bob], () => alice.kit.profiles.ban({ users: [bob.address, dave.address] }));
  await expectFollowers(carol);
  expect(await relation(bob)).toMatchObject({ follows: false, bannedBy: true, bans: false });
  await refused(follow(bob), "BANNED");
  await refused(alice.kit.profiles.ban({ users: ["alice"] }), "FOLLOW_INVALID");
  expect((await alice.kit.profiles.ban({ users: [bob.address] })).events).toEqual([]);
  expect((await net.kit.profiles.banned({ user: "alice" })).items).toEqual([dave.address, bob.address]);

  await alice.kit.profiles.unban({ users: [bob.address] });
  expect((await net.kit.profiles.banned({ user: "alice" })).items).toEqual([dave.address]);
  await follow(bob);
  await expectFollowers(bob, carol);
});

describe("terms", () => {
  const setTerms = (terms) => alice.kit.profiles.setFollowTerms(terms);

  test("closed keeps the followers that there are, and takes no more", async () => {
    await follow(bob);
    await setTerms({ closed: true });
    await refused(follow(carol), "FOLLOWS_CLOSED");
    await follow(bob, { tags: ["early"] });
    await setTerms({});
    await follow(carol);
    await expectFollowers(carol, bob);
  });

  test("must make sense", async () => {
    await refused(setTerms({ period: { days: 1 } }), "TERMS_INVALID");
    await refused(setTerms({ price: "1", period: { seconds: 3599 } }), "TERMS_INVALID");
    await refused(setTerms({ price: "1", token: "GOLD" }), "TOKEN_UNKNOWN");
  });

  test("a one-off fee is paid once, in its own token, and never above maxAmount", async () => {
    await expectStoragePaid(net, [alice], () => setTerms({ price: "2" }));
    await refused(follow(bob), "PRICE_ABOVE_MAX");
    await refused(follow(bob, { maxAmount: "9", token: "FLOW" }), "TOKEN_MISMATCH");
    const inFlight = await bob.kit.profiles.follow.build({ users: ["alice"], maxAmount: "2" });
    await setTerms({ price: "2.00000001" });
    await refused(bob.kit.send(inFlight), "PRICE_ABOVE_MAX");
    expect(await usd(bob)).toBe("100");

    await follow(bob, { maxAmount: "9" });
    await follow(bob, { maxAmount: "9", renew: true });
    expect([await usd(alice), await usd(bob)]).toEqual(["97.00000001", "97.99999999"]);
  });

  test("maxAmount covers a whole batch", async () => {
    await setTerms({ price: "2" });
    await carol.kit.profiles.setFollowTerms({ price: "3" });
    const users = ["alice", carol.address, dave.address];
    await refused(follow(bob, { users, maxAmount: "4.99999999" }), "PRICE_ABOVE_MAX");
    await follow(bob, { users, maxAmount: "5" });
    expect([await usd(alice), await usd(bob), await usd(carol)]).toEqual(["97", "95", "103"]);
  });

  test("a subscription ends on the second, in the lists and counts too", async () => {
    const start = await net.now();
    await follow(dave);
    await setTerms({ price: "1", period: { days: 1 } });
    await expectStoragePaid(net, [bob], () => follow(bob, { maxAmount: "1" }));
    await follow(carol, { maxAmount: "1" });
    await follow(carol, { maxAmount: "1", tags: ["no payment"] });
    await follow(carol, { maxAmount: "1", renew: true });
    expect(await usd(carol)).toBe("98");
    expect(await edges()).toMatchObject(
      [later(start, 2 * DAY), later(start, DAY), null].map((validUntil) => ({ validUntil })),
    );

    await net.freezeTime(later(start, DAY - 1));
    await expectFollowers(carol, bob, dave);
    await net.freezeTime(later(start, DAY));
    await expectFollowers(carol, dave);
    expect((await relation(bob)).follows).toBe(false);
    expect((await net.kit.profiles.counts(bob.address)).following).toBe(0);

    await net.freezeTime(later(start, 3 * DAY));
    await refused(follow(bob), "PRICE_ABOVE_MAX");
    await follow(bob, { maxAmount: "1" });
    await expectFollowers(bob, dave);
    expect((await edges())[0]).toMatchObject({ validUntil: later(start, 4 * DAY) });
    await alice.kit.profiles.removeFollowers({ users: [carol.address] });
    await expectFollowers(bob, dave);
    await setTerms({ closed: true });
    await refused(follow(bob, { maxAmount: "1", renew: true }), "FOLLOWS_CLOSED");
  });
});
