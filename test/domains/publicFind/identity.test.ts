import { collect, rawScript, rawTransaction, refused } from "../../support";
import { asDapperUser } from "../../support/dapper";
import { refusedAtOnce, withLeasesAlone } from "./identitySupport";
import { withPublicFind } from "./world";

const ETHEREUM = `0x${"aB".repeat(20)}`;
const PROFILE = "signer.storage.borrow<auth(Profile.Admin) &Profile.User>(from: Profile.storagePath)!";
const LIST = `signer.storage.borrow<auth(FindRelatedAccounts.Owner) &FindRelatedAccounts.Accounts>(
  from: FindRelatedAccounts.storagePath)!`;
const IMPOSTOR = `access(all) contract Impostor {
  access(all) resource List: FindRelatedAccounts.Public {
    ${[
      "getFlowAccounts(): {String: [Address]}",
      "getRelatedAccounts(_ network: String): {String: [String]}",
      "getAllRelatedAccounts(): {String: {String: [String]}}",
      "getAllRelatedAccountInfo(): {String: FindRelatedAccounts.AccountInformation}",
      "verify(network: String, address: String): Bool",
      "linked(name: String, network: String, address: Address): Bool",
      "getAccount(name: String, network: String, address: String): FindRelatedAccounts.AccountInformation?",
    ]
      .map((signature) => `access(all) fun ${signature} { panic("no list") }`)
      .join("\n")}
  }
  init() {
    self.account.storage.save(<-create List(), to: FindRelatedAccounts.storagePath)
    let list = self.account.capabilities.storage.issue<&List>(FindRelatedAccounts.storagePath)
    self.account.capabilities.publish(list, at: FindRelatedAccounts.publicPath)
  }
}`;

// Alice holds the name. The others have set nothing up.
let world, kit, alice, bob, carol;
withPublicFind(async (started) => {
  ({ kit } = world = started);
  [alice, bob, carol] = await world.createUsers(3);
  await alice.kit.names.register({ name: "alice", maxAmount: "10" });
});

const typesIn = ({ events }) => events.map(({ type }) => type);
const flowOf = async ({ address }) =>
  Math.round(Number(await rawScript(world.net.kit, `return getAccount(${address}).balance`)));

test("the first edit makes a profile, and later ones change only what is given", async () => {
  const texts = { name: 'Bob "\\(x)"', description: "Here first.", avatar: "https://example.com/me.png", gender: "m" };
  const settings = { tags: ["early"], isPrivate: true, allowStoringFollowers: false, createdAt: "app" };
  const first = await bob.kit.profiles.edit({ ...texts, ...settings, links: { blog: { url: "https://b.example" } } });
  expect(typesIn(first)).toEqual(["Profile.Created", "Profile.Updated"]);
  const profile = {
    ...{ address: bob.address, findName: null, ...texts, ...settings, location: "", mainRole: null, openTo: null },
    links: [{ title: "blog", type: "link", url: "https://b.example" }],
    wallets: [{ name: "Flow", balance: expect.stringMatching(/^999\./), accept: expect.any(String), tags: ["flow"] }],
    ...{ followerCount: 0, followingCount: 0 },
  };
  expect(await kit.profiles.get(bob.address)).toEqual(profile);
  // .find's own app sets up nothing more once there is a profile.
  await rawTransaction(bob, "signer.capabilities.borrow<&FIND.LeaseCollection>(FIND.LeasePublicPath)!");

  // As .find's own app stores links, in an account that has lost its capabilities.
  await rawTransaction(
    bob,
    `${PROFILE}.addLinkWithName(name: "home", link: Profile.Link(title: "Site", type: "globe", url: "old"))
    ${PROFILE}.addLinkWithName(name: "work", link: Profile.Link(title: "Job", type: "globe", url: "old"))
    signer.capabilities.storage.getControllers(forPath: Profile.storagePath)[0].delete()`,
  );
  expect(await kit.profiles.get(bob.address)).toBeNull();
  const links = { blog: null, Job: null, home: { url: "new" } };
  expect(typesIn(await bob.kit.profiles.edit({ gender: null, location: "", links }))).toEqual(["Profile.Updated"]);
  expect(await kit.profiles.get(bob.address)).toEqual({
    ...profile,
    gender: "",
    links: [{ key: "home", title: "Site", type: "link", url: "new" }],
  });

  await refused(bob.kit.profiles.edit({ name: "x".repeat(65) }), "TEXT_TOO_LONG");
  await refused(bob.kit.profiles.edit({ tags: Array(33).fill("tag") }), "TOO_MANY");
  expect(await kit.profiles.get(" Alice.FIND")).toMatchObject({ address: alice.address, findName: "alice" });
  for (const user of [carol.address, "nobody", "0x01"]) expect(await kit.profiles.get(user)).toBeNull();

  // Carol's profile is on findkit's own contracts, at the same path.
  await world.net.kit.as(carol.signer).profiles.edit({ name: "Carol" });
  await refused(carol.kit.profiles.edit({ name: "Carol" }), "PATH_OCCUPIED");
  expect(await kit.profiles.banned({ user: carol.address })).toEqual({ items: [], cursor: null });
});

test("a wallet routes payments, also to a Dapper user's forwarder", async () => {
  const pay = (to) => bob.kit.names.pay({ to, amount: "100", token: "FLOW" });
  await alice.kit.profiles.setWallet({ token: "FLOW", name: "Savings", receiver: carol.address, tags: ["cold"] });
  await pay("alice");
  expect((await kit.profiles.get("alice")).wallets).toMatchObject([
    { name: "Savings", balance: "1100.001", tags: ["cold"] },
  ]);
  await alice.kit.profiles.removeWallet({ token: "FLOW" });
  await pay("alice");
  expect([await flowOf(carol), await flowOf(alice)]).toEqual([1100, 1090]);

  await refused(alice.kit.profiles.setWallet({ token: "FLOW", path: "/public/findProfileReceiver" }), "NO_RECEIVER");
  await refused(alice.kit.profiles.setWallet({ token: "GOLD" }), "TOKEN_UNKNOWN");
  await refused(alice.kit.profiles.removeWallet({ token: "DUC" }), "WALLET_NOT_FOUND");

  const onDapper = await asDapperUser(carol, world.dapper);
  await onDapper.kit.profiles.setWallet({ token: "DUC" });
  expect((await kit.profiles.get(carol.address)).wallets).toMatchObject([
    { name: "Flow" },
    { name: "DUC", balance: "0" },
  ]);
  const forwarded = (await pay(carol.address)).otherEvents.filter(({ type }) => type.endsWith("ForwardedDeposit"));
  expect(forwarded).toHaveLength(1);
});

test("follows are made, paged, ended and banned", async () => {
  const follow = ({ address }, tags) => ({ follower: address, following: alice.address, tags, validUntil: null });
  const followers = () => collect(kit.profiles.followers.all({ user: "alice", limit: 1 }));
  await refused(alice.kit.profiles.follow({ users: [bob.address] }), "PROFILE_NOT_FOUND");
  await refused(alice.kit.profiles.follow({ users: ["alice"] }), "FOLLOW_INVALID");
  await refused(alice.kit.profiles.follow({ users: ["nobody"] }), "NAME_NOT_REGISTERED");
  await bob.kit.profiles.follow({ users: ["alice"], tags: ["friend"] });
  await carol.kit.profiles.follow({ users: ["Alice.find", bob.address], maxAmount: "1" });
  expect(new Set(await followers())).toEqual(new Set([follow(bob, ["friend"]), follow(carol, [])]));
  expect(await kit.profiles.counts(bob.address)).toEqual({ followers: 1, following: 1 });
  expect(await kit.profiles.followTerms("alice")).toEqual({ closed: false, price: "0", token: null, period: null });

  const unfollowed = await bob.kit.profiles.unfollow({ users: ["alice", carol.address] });
  expect(typesIn(unfollowed)).toEqual(["Profile.Unfollow"]);
  await alice.kit.profiles.ban({ users: [carol.address] });
  expect(await followers()).toEqual([]);
  expect((await kit.profiles.banned({ user: "alice" })).items).toEqual([carol.address]);
  // Only Carol can change her own list.
  expect(await kit.profiles.relation({ user: carol.address, other: "alice" })).toEqual({
    ...{ follows: true, followedBy: false, bans: false, bannedBy: true },
  });
  await refused(carol.kit.profiles.follow({ users: ["alice"] }), "BANNED");
  await alice.kit.profiles.unban({ users: [carol.address] });
  await carol.kit.profiles.follow({ users: ["alice"] });
  expect(await followers()).toEqual([follow(carol, [])]);
  await alice.kit.profiles.removeFollowers({ users: [carol.address] });
  expect(await followers()).toEqual([]);
});

test("related accounts are trusted when both list each other, whatever else they have stored", async () => {
  await alice.kit.accounts.add({ name: "cold", address: bob.address });
  await alice.kit.accounts.add({ name: "hot", network: "ethereum", address: ETHEREUM });
  await bob.kit.accounts.add({ name: "main", network: "flow", address: "Alice.find" });
  await rawTransaction(
    bob,
    `${LIST}.addRelatedAccount(name: "note", network: "Flow", address: "Not an address!")
    ${LIST}.addRelatedAccount(name: "hot", network: "ethereum", address: "${ETHEREUM}")`,
  );
  const hot = { name: "hot", network: "Ethereum", address: ETHEREUM.toLowerCase(), trusted: false };
  const cold = { name: "cold", network: "Flow", address: bob.address, trusted: true };
  expect(await kit.accounts.list("Alice")).toEqual([hot, cold]);

  await refused(
    bob.kit.accounts.add({ name: "hot", network: "Ethereum", address: ETHEREUM }),
    "RELATED_ACCOUNT_EXISTS",
  );
  await refused(alice.kit.accounts.add({ name: "me", address: "alice" }), "RELATED_ACCOUNT_INVALID");
  await refused(alice.kit.accounts.remove({ name: "warm", address: bob.address }), "RELATED_ACCOUNT_NOT_FOUND");
  await bob.kit.accounts.remove({ name: "note", address: "Not an address!" });
  await bob.kit.accounts.remove({ name: "hot", network: "Ethereum", address: hot.address });
  // A list that aborts must not hide the entry that points to it.
  const Impostor = `import FindRelatedAccounts from ${world.contracts.FindRelatedAccounts}\n${IMPOSTOR}`;
  await world.net.deploy({ to: carol, contracts: { Impostor } });
  const updated = await bob.kit.accounts.update({ name: "main", oldAddress: "alice", address: carol.address });
  expect(typesIn(updated)).toEqual(["FindRelatedAccounts.Removed", "FindRelatedAccounts.Added"]);
  expect(await kit.accounts.list(bob.address)).toEqual([
    { ...cold, name: "main", address: carol.address, trusted: false },
  ]);
  expect((await kit.profiles.status("alice")).accounts).toEqual([hot, { ...cold, trusted: false }]);
  await refused(kit.accounts.list("nobody"), "NAME_NOT_REGISTERED");
});

test("the status report joins it all, also for an account with leases and no profile", async () => {
  expect(await kit.profiles.status("alice")).toMatchObject({
    ...{ address: alice.address, findName: "alice", profile: { findName: "alice" }, leases: [{ name: "alice" }] },
    ...{ orderCount: 0, bidCount: 0, inboxCount: 0 },
  });
  expect(await kit.profiles.status("nobody")).toBeNull();
  await withLeasesAlone(carol);
  expect(await kit.profiles.status(carol.address)).toMatchObject({ findName: null, profile: null, accounts: [] });

  const [asset, token] = [await world.mintNft({ to: alice.address, id: 1 }), "FLOW"];
  await alice.kit.market.list({ asset: { name: "alice" }, price: "10", token });
  const { orderId } = await alice.kit.market.auction({ asset, token, startPrice: "1", duration: { days: 1 } });
  await bob.kit.market.bid({ orderId, amount: "2" });
  await bob.kit.market.offer({ asset, holder: "alice", amount: "5", token });
  expect(await kit.profiles.status("alice")).toMatchObject({ orderCount: 2, bidCount: 0 });
  expect(await kit.profiles.status(bob.address)).toMatchObject({ orderCount: 1, bidCount: 1 });
});

test("assets are read", async () => {
  const asset = await world.mintNft({ to: alice.address, name: "One" });
  const user = "alice";
  expect(await kit.assets.balances(user)).toContainEqual(
    expect.objectContaining({ balance: expect.stringMatching(/^989\./) }),
  );
  expect((await kit.assets.collections({ user })).items).toMatchObject([{ type: asset.type, count: 1 }]);
  expect((await kit.assets.nfts({ user, collection: asset.type })).items).toMatchObject([asset]);
  expect(await kit.assets.details({ user, asset })).toMatchObject({ display: { name: "One" } });
});

test("what only findkit has, and a malformed account, is refused before a request", async () => {
  const { profiles, accounts } = alice.kit;
  await refusedAtOnce("NOT_ON_THIS_DEPLOYMENT", [
    ...[{ location: "Oslo" }, { mainRole: "design" }, { openTo: "not_open_to" }, { onBehalfOf: "bob" }].map(
      (options) => () => profiles.edit(options),
    ),
    () => profiles.follow({ users: ["bob"], renew: true }),
    () => profiles.follow({ users: ["pay.bob"] }),
    () => profiles.unfollow({ users: ["bob"], onBehalfOf: "carol" }),
    () => profiles.setOverrides({ app: "game", name: "Ace" }),
    () => profiles.setFollowTerms({ closed: true }),
    () => profiles.setDelegate({ delegate: "bob", rights: ["edit"] }),
    () => profiles.remove({}),
    () => accounts.add({ name: "hot", network: "Ethereum", address: ETHEREUM, signature: "0x00" }),
    () => accounts.ethereumMessage("alice"),
    () => accounts.list("pay.alice"),
  ]);
  await refusedAtOnce("RELATED_ACCOUNT_INVALID", [
    () => accounts.add({ name: "", address: "bob" }),
    () => accounts.add({ name: "hot", network: "a_b", address: "x" }),
    () => accounts.add({ name: "hot", network: "Ethereum", address: "0x12" }),
  ]);
});
