import { deployFixtures, expectStoragePaid, refused, withDevnet } from "../../support";
import { forged, post, sendForged } from "./support";

// Bob follows Alice, and Carol follows Bob. Dave follows Carol, and has no dollars.
let net, alice, bob, carol, dave, id;
withDevnet(async (started) => {
  net = started;
  [alice, bob, carol] = await net.createAccounts(3, { usd: "100" });
  dave = await net.createAccount({ usd: null });
  await net.freezeTime();
  await bob.kit.profiles.follow({ users: [alice.address] });
  await carol.kit.profiles.follow({ users: [bob.address] });
  await dave.kit.profiles.follow({ users: [carol.address] });
  id = await post(alice);
});

const allow = (audience) => alice.kit.thoughts.setAudience({ id, audience });
const reply = (account, options = {}) => post(account, { replyTo: id, ...options });
const replyCount = async () => (await net.kit.thoughts.get({ id })).replyCount;

test("each action has its own audience, and the author is in all of them", async () => {
  const id = await post(alice, { audience: { quote: "followers", mirror: "followers" } });
  await refused(post(carol, { quoteOf: id }), "NOT_IN_AUDIENCE");
  await refused(carol.kit.thoughts.mirror({ id }), "NOT_IN_AUDIENCE");
  await post(carol, { replyTo: id });
  await post(alice, { quoteOf: id });
  await bob.kit.thoughts.mirror({ id });
  expect(await net.kit.thoughts.get({ id })).toMatchObject({ replyCount: 1, mirrorCount: 1 });
  await refused(bob.kit.thoughts.setAudience({ id, audience: {} }), "NOT_DELEGATE");
});

test("two degrees reach a follower's followers and no further", async () => {
  await allow({ reply: "twoDegrees" });
  await reply(bob);
  await reply(carol);
  for (const via of [bob, carol])
    await refused(reply(dave, { proof: { [`via ${alice.address}`]: via.address } }), "NOT_IN_AUDIENCE");
  expect(await replyCount()).toBe(2);
});

test("holders need the minimum of a token or of NFTs", async () => {
  const audience = { reply: { token: "USD", min: "100.00000001" }, quote: { collection: "DevNFT", min: 2 } };
  await expectStoragePaid(net, [alice], () => allow(audience));
  for (const account of [bob, dave]) await refused(reply(account), "NOT_IN_AUDIENCE");
  await net.mintUsd({ to: bob, amount: "0.00000001" });
  await reply(bob);
  await net.mintNft({ to: bob.address });
  for (const account of [bob, dave]) await refused(post(account, { quoteOf: id }), "NOT_IN_AUDIENCE");
  await net.mintNft({ to: bob.address });
  await post(bob, { quoteOf: id });
  await refused(allow({ reply: { collection: "DevNFT", min: 0 } }), "RULE_INVALID");
  await refused(() => allow({ reply: "friends" }), "INVALID_ARGUMENT");
});

test("a third party's rule gets the author's settings and the actor's proof", async () => {
  const rule = { address: dave.address, path: "/public/passwordRule" };
  await refused(allow({ reply: rule }), "RULE_UNAVAILABLE");
  await deployFixtures(net, dave, "PasswordRule");
  await refused(allow({ reply: rule }), "RULE_INVALID");
  await refused(allow({ reply: { ...rule, settings: { word: "x".repeat(256) } } }), "TEXT_TOO_LONG");
  await allow({ reply: { ...rule, settings: { word: "open" } } });
  await refused(reply(bob, { proof: { word: "shut" } }), "NOT_IN_AUDIENCE");
  await reply(bob, { proof: { word: "open!" } });
  expect(await replyCount()).toBe(1);
});

test("an audience that arrives as an argument cannot store unpaid bytes", async () => {
  const text = (value) => ({ type: "String", value });
  const audience = forged(alice, "FindThoughtAudience.Audience", {
    conditions: { type: "Dictionary", value: [] },
    replyInterval: { type: "UInt32", value: "5" },
    extra: { type: "Dictionary", value: [{ key: text("load"), value: text("x".repeat(5000)) }] },
  });
  const call = `FindThoughts.setAudience(signer, id: ${id}, audience: given, rent: rent)`;
  await expectStoragePaid(net, [alice], () => sendForged(alice, audience, "FindThoughts.Post", call));
  expect((await net.kit.thoughts.get({ id })).audience.replyInterval).toBe(5);
});

test("the interval holds for each account, to the second", async () => {
  await allow({ replyInterval: { seconds: 60 } });
  await expectStoragePaid(net, [bob], () => reply(bob));
  await net.advanceTime({ seconds: 59 });
  await refused(reply(bob), "REPLY_TOO_SOON");
  await reply(carol);
  await net.advanceTime({ seconds: 1 });
  await reply(bob);
  expect(await replyCount()).toBe(3);
});

test("a ban stops every response, also through a delegate, but not undoing one", async () => {
  await bob.kit.thoughts.react({ id, reaction: "fire" });
  await bob.kit.profiles.setDelegate({ delegate: carol.address, rights: ["post"] });
  await alice.kit.profiles.ban({ users: [bob.address] });
  await refused(reply(bob), "BANNED");
  await refused(reply(carol, { onBehalfOf: bob.address }), "BANNED");
  await refused(post(bob, { quoteOf: id }), "BANNED");
  await refused(bob.kit.thoughts.mirror({ id }), "BANNED");
  await refused(bob.kit.thoughts.react({ id, reaction: "sad" }), "BANNED");
  await bob.kit.thoughts.react({ id, reaction: null });
  expect((await net.kit.thoughts.get({ id })).reactions).toEqual({});
});

test("a delegate posts and reacts as the owner at its own cost, and cannot set a price", async () => {
  const onBehalfOf = alice.address;
  await refused(post(bob, { onBehalfOf }), "NOT_DELEGATE");
  await refused(bob.kit.thoughts.react({ id, reaction: "fire", onBehalfOf }), "NOT_DELEGATE");
  await alice.kit.profiles.setDelegate({ delegate: bob.address, rights: ["post"] });
  const credit = await net.kit.rent.credit(alice.address);
  const posted = await post(bob, { onBehalfOf });
  await bob.kit.thoughts.edit({ id: posted, body: "Hello again" });
  await bob.kit.thoughts.react({ id: posted, reaction: "fire", onBehalfOf });
  await refused(bob.kit.thoughts.setCollectTerms({ id: posted, price: "1" }), "NOT_AUTHOR");
  expect(await net.kit.thoughts.get({ id: posted })).toMatchObject({
    creator: alice.address,
    body: "Hello again",
    reactedUsers: { fire: [alice.address] },
  });
  expect(await net.kit.rent.credit(alice.address)).toBe(credit);
});

test("a pause stops new content, and never taking it back", async () => {
  await net.admin.kit.admin.pause({ state: "publishingPaused" });
  await refused(post(alice), "PUBLISHING_PAUSED");
  await refused(bob.kit.thoughts.mirror({ id }), "PUBLISHING_PAUSED");
  await refused(alice.kit.thoughts.edit({ id, body: "New" }), "PUBLISHING_PAUSED");
  await bob.kit.thoughts.react({ id, reaction: "fire" });
  await net.admin.kit.admin.pause({ state: "paused" });
  await refused(carol.kit.thoughts.react({ id, reaction: "fire" }), "PAUSED");
  await refused(carol.kit.thoughts.collect({ id }), "PAUSED");
  await bob.kit.thoughts.react({ id, reaction: null });
  await alice.kit.thoughts.hide({ id });
  await refused(alice.kit.thoughts.hide({ id, hidden: false }), "PAUSED");
  await alice.kit.thoughts.remove({ id });
  expect(await net.kit.thoughts.get({ id })).toBeNull();
});
