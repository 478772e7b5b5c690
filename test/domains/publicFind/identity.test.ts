import { collect, rawTransaction, refused, withDevnet } from "../../support";
import { publicKit } from "./support";

const ETHEREUM = `0x${"aB".repeat(20)}`;
const IMPOSTOR = `access(all) contract Impostor {
  access(all) resource List: FindRelatedAccounts.Public {
    access(all) fun getFlowAccounts(): {String: [Address]} { panic("no list") }
    access(all) fun getAllRelatedAccountInfo(): {String: FindRelatedAccounts.AccountInformation} { panic("no list") }
  }
  init() {
    self.account.storage.save(<-create List(), to: FindRelatedAccounts.storagePath)
    self.account.capabilities.publish(self.account.capabilities.storage.issue<&List>(FindRelatedAccounts.storagePath), at: FindRelatedAccounts.publicPath)
  }
}`;

// Alice holds the name. Bob has a profile that claims it. Carol has set nothing up.
let net, kit, alice, bob, carol, dave;
withDevnet(async (started) => {
  net = started;
  const accounts = await net.createAccounts(4);
  [alice, bob, carol, dave] = accounts.map(({ address }) => address);
  kit = await publicKit(net, accounts[0]);
  await setUp(accounts[0], { following: [bob], followers: [bob, dave], banned: [carol] }, [
    ["cold", "Flow", bob],
    ["idle", "Flow", carol],
    ["odd", "Flow", dave],
    ["hot", "Ethereum", ETHEREUM],
  ]);
  await setUp(accounts[1], { following: [alice], followers: [alice], banned: [] }, [["main", "Flow", alice]]);
  await net.deploy({
    to: accounts[3],
    contracts: { Impostor: `import FindRelatedAccounts from ${alice}\n${IMPOSTOR}` },
  });
});

function setUp(account, { following, followers, banned }, related) {
  const entries = related.map(
    ([name, network, address]) =>
      `FindRelatedAccounts.AccountInformation(name: "${name}", network: "${network}", address: "${address}")`,
  );
  return rawTransaction(
    account,
    `let report = Profile.UserReport(address: signer.address, findName: "alice", following: [${following}], followers: [${followers}])
    signer.storage.save(<-Profile.createUser(report: report, banned: [${banned}]), to: Profile.storagePath)
    signer.capabilities.publish(signer.capabilities.storage.issue<&Profile.User>(Profile.storagePath), at: Profile.publicPath)
    signer.storage.save(<-FindRelatedAccounts.createAccounts([${entries}]), to: FindRelatedAccounts.storagePath)
    let list = signer.capabilities.storage.issue<&FindRelatedAccounts.Accounts>(FindRelatedAccounts.storagePath)
    signer.capabilities.publish(list, at: FindRelatedAccounts.publicPath)`,
    { contracts: kit.client.contracts },
  );
}

test("a profile has the shape of findkit's own", async () => {
  expect(kit.client.deployment).toBe("public");
  expect(await kit.profiles.get(" Alice.FIND")).toEqual({
    address: alice,
    findName: "alice",
    createdAt: "find",
    name: "Someone",
    description: "Here first.",
    avatar: "https://example.com/me.png",
    gender: "",
    location: "",
    mainRole: null,
    openTo: null,
    tags: ["early"],
    links: [{ title: "Home", type: "globe", url: "https://example.com" }],
    wallets: [{ name: "Flow", balance: "1.5", accept: "A.0ae53cb6e3f42a79.FlowToken.Vault", tags: ["flow"] }],
    isPrivate: true,
    allowStoringFollowers: true,
    followerCount: 2,
    followingCount: 1,
  });
  for (const user of [carol, "nobody", "lapsed", "0x01"]) expect(await kit.profiles.get(user)).toBeNull();
});

test("a profile does not keep a name that is another's", async () => {
  expect(await kit.profiles.get(bob)).toMatchObject({ address: bob, findName: null });
});

test("the status report joins the profile, names and related accounts", async () => {
  const status = await kit.profiles.status("alice");
  expect(status).toMatchObject({ address: alice, findName: "alice", profile: { followerCount: 2 }, credentials: [] });
  expect(status.accounts).toHaveLength(4);
  expect(status.leases.map(({ name }) => name).sort()).toEqual(["alice", "locked"]);
  expect(await kit.profiles.status(carol)).toMatchObject({ findName: null, profile: null, accounts: [] });
  expect(await kit.profiles.status("nobody")).toBeNull();
});

test("follows are paged, counted and compared", async () => {
  const follow = (follower, following) => ({ follower, following, tags: ["friend"], validUntil: null });
  expect(await collect(kit.profiles.followers.all({ user: "alice", limit: 1 }))).toEqual([
    follow(bob, alice),
    follow(dave, alice),
  ]);
  expect(await kit.profiles.following({ user: "alice" })).toEqual({ items: [follow(alice, bob)], cursor: null });
  expect(await kit.profiles.counts("alice")).toEqual({ followers: 2, following: 1 });
  expect(await kit.profiles.counts(carol)).toEqual({ followers: 0, following: 0 });
  expect(await kit.profiles.relation({ user: "alice", other: bob })).toEqual({
    follows: true,
    followedBy: true,
    bans: false,
    bannedBy: false,
  });
  expect(await kit.profiles.relation({ user: carol, other: "alice" })).toEqual({
    follows: false,
    followedBy: false,
    bans: false,
    bannedBy: true,
  });
});

test("a related account is trusted when both list each other, and one that aborts hides no other", async () => {
  expect(await kit.accounts.list("Alice")).toEqual([
    { name: "hot", network: "Ethereum", address: ETHEREUM.toLowerCase(), trusted: false },
    { name: "cold", network: "Flow", address: bob, trusted: true },
    { name: "idle", network: "Flow", address: carol, trusted: false },
    { name: "odd", network: "Flow", address: dave, trusted: false },
  ]);
  expect(await kit.accounts.list(carol)).toEqual([]);
  await refused(kit.accounts.list("nobody"), "NAME_NOT_REGISTERED");
});

test("assets are read with no catalog", async () => {
  const asset = await net.mintNft({ to: alice, name: "One" });
  const [user, unlisted] = ["alice", { alias: null, verified: false }];
  expect(await kit.assets.balances(user)).toContainEqual(expect.objectContaining({ alias: null, balance: "10000" }));
  expect((await kit.assets.collections({ user })).items).toMatchObject([{ ...unlisted, type: asset.type, count: 1 }]);
  expect((await kit.assets.nfts({ user, collection: asset.type })).items).toMatchObject([asset]);
  expect(await kit.assets.details({ user, asset })).toMatchObject({ ...unlisted, display: { name: "One" } });
  await refused(kit.assets.nfts({ user, collection: "DevNFT" }), "COLLECTION_UNKNOWN");
});

test("what only findkit has is refused before a request", async () => {
  const requests = jest.spyOn(globalThis, "fetch");
  for (const call of [
    () => kit.assets.catalog({}),
    () => kit.accounts.add({ name: "cold", address: bob }),
    () => kit.accounts.ethereumMessage(alice),
    () => kit.accounts.list("pay.alice"),
    () => kit.profiles.edit({ name: "Alice" }),
    () => kit.profiles.banned({ user: alice }),
  ]) {
    await refused(call, "NOT_ON_THIS_DEPLOYMENT");
  }
  expect(requests).not.toHaveBeenCalled();
  requests.mockRestore();
});
