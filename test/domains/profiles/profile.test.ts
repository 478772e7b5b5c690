import { collect, expectStoragePaid, rawScript, rawTransaction, refused, withDevnet } from "../../support";

let net, alice, bob;
const texts = {
  name: "Alice",
  description: 'Says "hi" \\(twice) <b>',
  avatar: "https://example.com/a.png",
  gender: "woman",
  location: "Oslo",
  mainRole: "design",
  openTo: "not_open_to",
};
const site = { title: "site", type: "link", url: "https://example.com" };
withDevnet(async (started) => {
  net = started;
  [alice, bob] = await net.createAccounts(2);
  await alice.kit.profiles.edit({ ...texts, tags: ["art"], links: { site: { url: site.url } }, createdAt: "app" });
  await alice.kit.names.register({ name: "alice", maxAmount: "5" });
});

/** Without the wallets, whose FLOW balance falls with each fee. */
async function get(options?) {
  const profile = await net.kit.profiles.get("alice", options);
  return profile && { ...profile, wallets: undefined };
}

const edit = (options) => alice.kit.profiles.edit(options);
const labels = (count: number, length = 3) => Array.from({ length: count }, (_, n) => String(n).padEnd(length, "x"));
const linksOf = (titles: string[], link) => Object.fromEntries(titles.map((title) => [title, link]));

describe("edit", () => {
  test("changes only the fields given, and null clears a text", async () => {
    const before = await get();
    expect(before).toMatchObject({ ...texts, findName: "alice", createdAt: "app", tags: ["art"], links: [site] });
    await edit({ description: "New", name: undefined, createdAt: "other" });
    expect(await get()).toEqual({ ...before, description: "New" });
    await edit({ isPrivate: true, allowStoringFollowers: false });
    const { events } = await edit({ description: null, mainRole: null, tags: [] });
    const flags = { isPrivate: true, allowStoringFollowers: false };
    expect(await get()).toEqual({ ...before, ...flags, description: "", mainRole: null, tags: [] });
    expect(events).toMatchObject([{ type: "Profile.Updated", data: { ...flags, userName: "Alice", links: [site] } }]);
  });

  test("creates a profile with the first write", async () => {
    expect(await net.kit.profiles.get(bob.address)).toBeNull();
    expect(await net.kit.profiles.get("nobody")).toBeNull();
    const { events } = await bob.kit.profiles.edit({ name: "Bob" });
    expect(events.find(({ type }) => type === "Profile.Created").data).toEqual({
      account: bob.address,
      userName: "Bob",
      findName: "",
      createdAt: "find",
    });
    expect(await net.kit.profiles.get(bob.address)).toMatchObject({ name: "Bob", findName: null, isPrivate: false });
  });

  test("adds, replaces and removes links by title", async () => {
    await edit({ links: { chat: { url: "first" } } });
    await edit({ links: { chat: { url: "second", type: "discord" } } });
    const chat = { title: "chat", type: "discord", url: "second" };
    expect(new Set((await get()).links)).toEqual(new Set([site, chat]));
    await edit({ links: { site: null, absent: null } });
    expect((await get()).links).toEqual([chat]);
  });

  test("takes every field at its cap in four-byte characters, and charges for the bytes", async () => {
    const wide = (length: number) => "😀".repeat(length);
    const full = { name: wide(64), description: wide(1024), avatar: wide(1024), gender: wide(64), location: wide(64) };
    const links = linksOf(labels(32, 64), { url: wide(512), type: wide(32) });
    await expectStoragePaid(net, [bob], () =>
      bob.kit.profiles.edit({ ...full, tags: Array(32).fill(wide(64)), links }),
    );
    await expectStoragePaid(net, [bob], () => bob.kit.profiles.setOverrides({ app: wide(64), ...full }));
    const profile = await net.kit.profiles.get(bob.address);
    expect(profile).toMatchObject(full);
    expect([profile.tags.length, profile.links.length]).toEqual([32, 32]);
  });

  test.each([
    ["name", 64, (name) => ({ name })],
    ["description", 1024, (description) => ({ description })],
    ["avatar", 1024, (avatar) => ({ avatar })],
    ["gender", 64, (gender) => ({ gender })],
    ["location", 64, (location) => ({ location })],
    ["tag", 64, (tag) => ({ tags: [tag] })],
    ["title", 64, (title) => ({ links: { [title]: { url: "u" } } })],
    ["type", 32, (type) => ({ links: { site: { url: "u", type } } })],
    ["URL", 512, (url) => ({ links: { site: { url } } })],
    ["createdAt", 64, (createdAt) => ({ createdAt })],
  ])("holds %s to %i characters and four times as many bytes", async (field, max, options) => {
    const oneHugeCharacter = "x" + "\u0301".repeat(max * 2);
    for (const text of ["x".repeat(max + 1), oneHugeCharacter]) {
      expect((await refused(bob.kit.profiles.edit(options(text)), "TEXT_TOO_LONG")).message).toContain(field);
    }
  });

  test("refuses long lists, and values and fields that it does not know", async () => {
    await refused(edit({ tags: labels(33) }), "TOO_MANY");
    await refused(edit({ links: linksOf(labels(32), { url: "u" }) }), "TOO_MANY");
    await refused(edit({ mainRole: "wizard" }), "PROFILE_INVALID");
    await refused(edit({ openTo: "design" }), "PROFILE_INVALID");
    await refused(edit({ links: { site: "https://example.com" } }), "INVALID_ARGUMENT");
    const unknown = 'Profile.setOverrides(signer, account: signer.address, app: "a", texts: {"age": "9"}, rent: nil)';
    await refused(rawTransaction(alice, unknown, { auth: "Profile.Edit" }), "PROFILE_INVALID");
  });
});

describe("overrides", () => {
  test("apply to one app only, until they are ended", async () => {
    const plain = await get();
    await alice.kit.profiles.setOverrides({ app: "game", name: "Ace", location: "", mainRole: "other" });
    expect(await get({ app: "game" })).toEqual({ ...plain, name: "Ace", location: "", mainRole: "other" });
    expect([await get(), await get({ app: "shop" })]).toEqual([plain, plain]);
    await alice.kit.profiles.setOverrides({ app: "game", name: null, mainRole: null });
    expect(await get({ app: "game" })).toEqual({ ...plain, location: "" });
  });

  test("have the same caps, for up to 8 apps", async () => {
    const set = (options) => alice.kit.profiles.setOverrides(options);
    await refused(set({ app: "game", name: "x".repeat(65) }), "TEXT_TOO_LONG");
    await refused(set({ app: "x".repeat(65), name: "Ace" }), "TEXT_TOO_LONG");
    const fill = `for app in ${JSON.stringify(labels(8))} {
      Profile.setOverrides(signer, account: signer.address, app: app, texts: {"name": app}, rent: nil) }`;
    await expectStoragePaid(net, [alice], () => rawTransaction(alice, fill, { auth: "Profile.Edit" }));
    await refused(set({ app: "ninth", name: "Ace" }), "TOO_MANY");
    await set({ app: "0xx", name: null });
    await set({ app: "ninth", name: "Ace" });
  });
});

test("remove refunds the storage and keeps names and follows, and a new profile starts empty", async () => {
  const published = () =>
    rawScript(
      net.kit,
      `let published = getAccount(${alice.address}).capabilities
      return [published.borrow<&{Profile.Public}>(Profile.publicPath)?.getName(), FIND.lookup("alice")?.getName(),
        published.get<&{FungibleToken.Receiver}>(Profile.publicReceiverPath).check()]`,
    );
  await alice.kit.profiles.follow({ users: [bob.address] });
  const credit = Number(await net.kit.rent.credit("alice"));
  await alice.kit.profiles.remove({});
  expect(Number(await net.kit.rent.credit("alice"))).toBeGreaterThan(credit);
  expect(await get()).toBeNull();
  expect(await published()).toEqual([null, null, false]);
  expect(await collect(net.kit.profiles.following.all({ user: "alice" }))).toHaveLength(1);
  await refused(alice.kit.profiles.remove({}), "PROFILE_NOT_FOUND");

  await expectStoragePaid(net, [alice], () => edit({ name: "Again" }));
  expect(await get()).toMatchObject({ name: "Again", description: "", links: [] });
  expect(await published()).toEqual(["Again", "Again", true]);
});

describe("the Cadence interface of .find", () => {
  test("has its paths, getters, reports and events", async () => {
    await bob.kit.profiles.edit({ name: "Bob" });
    const followed = await bob.kit.profiles.follow({ users: ["alice"], tags: ["fan"] });
    await alice.kit.profiles.follow({ users: [bob.address] });
    await alice.kit.profiles.ban({ users: [net.admin.address] });
    const [paths, strings, flags, lists, report, profile] = (await rawScript(
      net.kit,
      `let user: &{Profile.Public} = Profile.find(${alice.address})
      let address: Address = user.getAddress()
      let tags: [String] = user.getTags()
      let links: [Profile.Link] = user.getLinks()
      let followers: [Profile.FriendStatus] = user.getFollowers()
      let following: [Profile.FriendStatus] = user.getFollowing()
      let report: Profile.UserReport = user.asReport()
      let profile: Profile.UserProfile = user.asProfile()
      let wallets: [Profile.WalletProfile] = report.wallets
      let all: [AnyStruct] = [
        [Profile.storagePath.toString(), Profile.publicPath.toString(), Profile.publicReceiverPath.toString()],
        [address.toString(), user.getName(), user.getFindName(), user.getCreatedAt(), user.getGender(), user.getDescription(), user.getAvatar()],
        [user.follows(${bob.address}), user.follows(${net.admin.address}), user.isBanned(${net.admin.address}), user.isBanned(${bob.address}),
          user.hasWallet("Flow"), user.hasWallet("FUSD"), user.isPrivateModeEnabled()],
        [tags, links, followers, following] as [AnyStruct], report, profile]
      return all`,
    )) as unknown[];
    const { name, gender, description, avatar } = texts;
    const followers = [{ follower: bob.address, following: alice.address, tags: ["fan"] }];
    const following = [{ follower: alice.address, following: bob.address, tags: [] }];
    expect(paths).toEqual(["/storage/findProfile", "/public/findProfile", "/public/findProfileReceiver"]);
    expect(strings).toEqual([alice.address, name, "alice", "app", gender, description, avatar]);
    expect(flags).toEqual([true, false, true, false, true, false, false]);
    expect(lists).toEqual([["art"], [site], followers, following]);
    const usd = {
      name: "USD",
      balance: expect.stringMatching(/^9995/),
      accept: expect.stringMatching(/DevUSD.Vault$/),
      tags: [],
    };
    const shared = {
      ...{ name, gender, description, avatar, followers, following },
      ...{ findName: "alice", createdAt: "app", address: alice.address, tags: ["art"], allowStoringFollowers: true },
      wallets: expect.arrayContaining([usd]),
    };
    expect(report).toEqual({ ...shared, links: { site } });
    expect(profile).toEqual({ ...shared, links: [site] });

    expect(followed.events).toMatchObject([{ type: "Profile.Follow", data: followers[0] }]);
    expect((await bob.kit.profiles.unfollow({ users: ["alice"] })).events).toMatchObject([
      { type: "Profile.Unfollow", data: { follower: bob.address, unfollowing: alice.address } },
    ]);
    expect((await edit({})).events).toMatchObject([
      { data: { account: alice.address, userName: name, findName: "alice", thumbnail: avatar } },
    ]);
  });

  test("aborts in find when there is no profile", async () => {
    await refused(rawScript(net.kit, `return Profile.find(${bob.address}).getName()`), "PROFILE_NOT_FOUND");
  });

  test("does not let an account publish another's profile as its own", async () => {
    await bob.kit.profiles.edit({ name: "Bob" });
    await rawTransaction(
      bob,
      `destroy signer.storage.load<@Profile.User>(from: Profile.storagePath)
      signer.storage.save(<-Profile.createUser(${alice.address}), to: Profile.storagePath)`,
    );
    const read = `let user = getAccount(${bob.address}).capabilities.borrow<&Profile.User>(Profile.publicPath)!
      return [user.getAddress().toString(), user.getName(), user.getFindName()]`;
    expect(await rawScript(net.kit, read)).toEqual([bob.address, "Bob", ""]);
  });
});

test("status gathers all that is known of a user", async () => {
  await net.admin.kit.admin.approveIssuer({ issuer: bob.address, name: "Bob" });
  await bob.kit.credentials.attest({ user: "alice", slug: "human", category: "check", value: 1 });
  await alice.kit.profiles.setDelegate({ delegate: bob.address, rights: ["post"] });
  await alice.kit.profiles.setFollowTerms({ closed: true });
  await alice.kit.accounts.add({ name: "spare", address: bob.address });
  expect(await net.kit.profiles.status("Alice.find")).toEqual({
    orderCount: 0,
    bidCount: 0,
    address: alice.address,
    findName: "alice",
    profile: await net.kit.profiles.get("alice"),
    leases: [expect.objectContaining({ name: "alice", locked: false })],
    accounts: [{ name: "spare", network: "Flow", address: bob.address, trusted: false }],
    credentials: [expect.objectContaining({ slug: "human", issuer: bob.address })],
    delegates: { [bob.address]: ["post"] },
    followTerms: { closed: true, price: "0", token: null, period: null },
    inboxCount: 0,
  });
  expect(await net.kit.profiles.status(bob.address)).toMatchObject({ findName: null, profile: null, leases: [] });
  expect(await net.kit.profiles.status("nobody")).toBeNull();
});

test("a pause stops new writes, but not taking something back", async () => {
  const { profiles } = alice.kit;
  const users = [bob.address];
  await profiles.follow({ users });
  await profiles.setWallet({ token: "USD" });
  await profiles.setDelegate({ delegate: bob.address, rights: ["edit", "post"] });
  await net.admin.kit.admin.pause({});

  await refused(edit({ name: "New" }), "PAUSED");
  await refused(profiles.setOverrides({ app: "game", name: "New" }), "PAUSED");
  await refused(profiles.follow({ users }), "PAUSED");
  await refused(profiles.setFollowTerms({ closed: true }), "PAUSED");
  await refused(profiles.setWallet({ token: "FLOW" }), "PAUSED");
  await refused(profiles.setDelegate({ delegate: bob.address, rights: ["follow"] }), "PAUSED");

  await profiles.setDelegate({ delegate: bob.address, rights: ["post"] });
  await profiles.revokeAllDelegates({});
  await profiles.unfollow({ users });
  await profiles.ban({ users });
  await profiles.removeWallet({ token: "USD" });
  await profiles.remove({});
  expect(await profiles.status("alice")).toMatchObject({ profile: null });
  expect(await profiles.relation({ user: "alice", other: bob.address })).toMatchObject({ follows: false, bans: true });
});
