import { resolveImports } from "../../../src";
import { FLOW_VAULT } from "../../support";
import {
  dataOf,
  fits,
  longest,
  longestUrl,
  longName,
  reads,
  refusedFree,
  sendEach,
  table,
  times,
  withMainnetWeights,
} from "./support";

const users = times(100, longName);
const tagsOf = (count) => times(count, (n) => longest(64, n));
const texts = {
  ...table(3, (n) => [["name", "gender", "location"][n], longest(64)]),
  description: longest(1024),
  avatar: longest(1024),
};
const links = table(32, (n) => [longest(64, n), { url: longestUrl(n), type: longest(32) }]);
const settings = table(8, (n) => [longest(32, n), longest(256)]);

const OPEN_RULE = `import "FindThoughtRules"
access(all) contract OpenRule {
  access(all) resource Rule: FindThoughtRules.Rule {
    access(all) fun prepareSettings(_ settings: {String: String}): {String: String} { return settings }
    access(all) view fun allows(actor: Address, author: Address, settings: {String: String}, proof: {String: String}): Bool {
      return true
    }
  }
  init() {
    self.account.storage.save(<-create Rule(), to: /storage/openRule)
    self.account.capabilities.publish(self.account.capabilities.storage.issue<&Rule>(/storage/openRule), at: /public/openRule)
  }
}`;

let net, alice, bob, accounts, ids, fullest, quoting;
withMainnetWeights(async (started) => {
  net = started;
  [alice, bob] = await net.createAccounts(2);
  accounts = await net.createAccounts(100, { flow: "1", usd: null });
  const register = ({ address }, n) => bob.kit.names.register.build({ name: users[n], owner: address, maxAmount: "5" });
  await sendEach(bob, accounts.map(register));
  await sendEach(bob, [bob.kit.profiles.follow.build({ users, tags: tagsOf(8) })]);
  for (let from = 0; from < 100; from += 25) await followAll(accounts.slice(from, from + 25), bob);
  const { OpenRule } = await net.deploy({ to: bob, contracts: { OpenRule: OPEN_RULE } });
  const rule = { address: OpenRule, path: "/public/openRule", settings };
  fullest = {
    header: longest(256),
    body: longest(10_000),
    tags: tagsOf(16),
    category: longest(64),
    medias: times(4, (n) => ({ url: longestUrl(n), mediaType: longest(64) })),
    audience: { reply: rule, quote: rule, mirror: rule },
  };
  const publish = async (builds) => dataOf(await sendEach(alice, builds), "FindThoughts.Published").map(({ id }) => id);
  ids = await publish(times(100, (n) => alice.kit.thoughts.publish.build({ body: `Thought ${n}` })));
  quoting = (await alice.kit.thoughts.publish(fullest)).thoughtId;
  quoting = (await alice.kit.thoughts.publish({ ...fullest, quoteOf: quoting })).thoughtId;
});

/** One transaction, which all the followers sign. */
function followAll([first, ...rest], { address }) {
  const signers = times(rest.length + 1, (n) => `signer${n}`);
  const code = `import "FungibleToken"\nimport "FlowToken"\nimport "FindFollows"
    transaction { prepare(${signers.map((each) => `${each}: auth(BorrowValue, FindFollows.Follow) &Account`).join()}) {
      for signer in [${signers.join()}] {
        FindFollows.follow(signer, follower: signer.address, following: ${address}, tags: [], renew: false, from: nil,
          maxAmount: 0.0, rent: ${FLOW_VAULT})
      }
    } }`;
  const built = { name: "follow", cadence: resolveImports(code, first.kit.client.contracts), args: [] };
  return first.kit.send(built, { cosigners: rest.map(({ signer }) => signer) });
}

const counts = ({ address }) => net.kit.profiles.counts(address);

test("100 users are followed and unfollowed in one transaction", async () => {
  await fits("follow", alice.kit.profiles.follow({ users }));
  const page = await reads("page of follows", () => net.kit.profiles.following({ user: bob.address, limit: 100 }));
  expect(page).toHaveProperty("items.length", 100);
  await fits("unfollow", bob.kit.profiles.unfollow({ users }));
  expect([await counts(alice), await counts(bob)]).toMatchObject([{ following: 100 }, { following: 0 }]);
});

test("100 follows with the longest tags are all or none, and so are refused at no cost", async () => {
  const follow = (count) => alice.kit.profiles.follow({ users: users.slice(0, count), tags: tagsOf(8) });
  const { count } = await refusedFree("follow with tags", 100, follow);
  expect(await counts(alice)).toMatchObject({ following: count });
});

test("100 followers are removed", async () => {
  await fits("removeFollowers", bob.kit.profiles.removeFollowers({ users }));
  expect(await counts(bob)).toMatchObject({ followers: 0 });
});

test("100 followers are banned and unbanned", async () => {
  await fits("ban", bob.kit.profiles.ban({ users }));
  expect(await net.kit.profiles.banned({ user: bob.address, limit: 100 })).toHaveProperty("items.length", 100);
  await fits("unban", bob.kit.profiles.unban({ users }));
  expect(await net.kit.profiles.banned({ user: bob.address })).toHaveProperty("items", []);
});

test("a tenant bans 100 users, and governance blocks them", async () => {
  const { kit } = net.admin;
  const banned = await fits("tenants.ban", kit.tenants.ban({ tenant: "find", users }));
  expect(dataOf(banned["events"], "FindTenants.BanSet")).toHaveLength(100);
  await fits("tenants.unban", kit.tenants.unban({ tenant: "find", users }));
  const block = {
    users,
    assetTypes: Array(32).fill("DevNFT"),
    tokens: Array(32).fill("FLOW"),
    ways: Array(32).fill("sale"),
  };
  await fits("block", kit.admin.block(block));
  expect(await kit.tenants.platform()).toHaveProperty("blocked.length", 103);
  await fits("unblock", kit.admin.unblock(block));
});

test("the fullest profile is written and read", async () => {
  const { profiles, accounts: related } = alice.kit;
  await fits("profiles.edit", profiles.edit({ ...texts, tags: tagsOf(32), links, createdAt: longest(64) }));
  await sendEach(
    alice,
    times(7, (n) => profiles.setOverrides.build({ app: longest(64, n), ...texts })),
    2,
  );
  await fits("setOverrides", profiles.setOverrides({ app: longest(64, 7), ...texts }));
  await fits("edit of the fullest profile", profiles.edit({ ...texts, tags: tagsOf(32), links }));
  await fits("setWallet", profiles.setWallet({ token: "FLOW", name: longest(64), tags: tagsOf(8) }));
  const account = (n) => ({ name: longest(64, n), network: "n".repeat(32), address: longest(128, n) });
  await sendEach(
    alice,
    times(31, (n) => related.add.build(account(n))),
    16,
  );
  await fits("accounts.add", related.add(account(31)));
  const delegate = (n) => ({ delegate: users[n], rights: ["edit", "follow", "post"] });
  await sendEach(
    alice,
    times(15, (n) => profiles.setDelegate.build(delegate(n))),
  );
  await fits("setDelegate", profiles.setDelegate(delegate(15)));
  const status = await reads("profiles.status", () => net.kit.profiles.status(alice.address));
  expect(status).toHaveProperty("accounts.length", 32);
  expect(status).toHaveProperty("profile.links.length", 32);
  await fits("profiles.remove", profiles.remove({}));
});

test("the fullest thought is published, edited, collected and read", async () => {
  const { thoughts } = alice.kit;
  const { thoughtId: id } = (await fits("publish", thoughts.publish({ ...fullest, quoteOf: quoting }))) as never;
  const { header, body, tags } = fullest;
  await fits("thoughts.edit", thoughts.edit({ id, header, body, tags }));
  const recipients = users.slice(0, 5).map((user) => ({ user, share: "0.2" }));
  await fits("setCollectTerms", thoughts.setCollectTerms({ id, price: "1", recipients }));
  await fits("collect", bob.kit.thoughts.collect({ id, maxAmount: "1" }));
  const read = await reads("25 thoughts", () => net.kit.thoughts.getMany(Array(25).fill(id)));
  expect(read).toHaveProperty("24.quotedThought.quotedThought.body", body);
});

test("100 thoughts are reacted to, kept, hidden and deleted, each in one transaction", async () => {
  const reactions = ids.map((id) => ({ id, reaction: longest(16) }));
  const { events } = await fits("react", bob.kit.thoughts.react({ reactions }));
  expect(dataOf(events, "FindThoughts.Reacted")).toHaveLength(100);
  for (const verb of ["favourite", "unfavourite", "hide", "remove"])
    await fits(verb, alice.kit.thoughts[verb]({ ids }));
  expect(await net.kit.thoughts.getMany(ids)).toEqual(Array(100).fill(null));
});
