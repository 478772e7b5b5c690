import { collect, rawTransaction, refused } from "../../support";
import { refusedAtOnce, withLeasesAlone } from "./identitySupport";
import { withPublicFind } from "./world";

const PHOTO = { url: "ipfs://bafy/a/b.png", mediaType: "image/png" };

// Alice holds the name, and has one thought. The others have set nothing up.
let world, kit, alice, bob, carol, id;
withPublicFind(async (started) => {
  ({ kit } = world = started);
  [alice, bob, carol] = await world.createUsers(3);
  await alice.kit.names.register({ name: "alice", maxAmount: "10" });
  id = await post(alice, { header: "First", tags: ["early"], medias: [PHOTO] });
});

const post = async (author, options = {}) =>
  (await author.kit.thoughts.publish({ body: "Hello", ...options })).thoughtId;
const quoting = (quoteOf, { address }) => ({ quoteOf, quoteAuthor: address });
const first = () => kit.thoughts.get({ author: "Alice.find", id });

test("a thought is published with a media, an NFT and a quote, and read by its author and id", async () => {
  const { name, avatar } = await kit.profiles.get("alice");
  expect(await first()).toMatchObject({
    ...{ id, creator: alice.address, creatorName: "alice", creatorProfileName: name, creatorAvatar: avatar },
    ...{ header: "First", body: "Hello", tags: ["early"], kind: "post", lastUpdated: null, hidden: false, nft: [] },
    medias: { [PHOTO.url]: "image/png" },
  });
  for (const author of [bob.address, "nobody"]) expect(await kit.thoughts.get({ author, id })).toBeNull();

  expect(await kit.thoughts.getMany([1, id], { author: "alice" })).toMatchObject([null, { id }]);

  const nft = await world.mintNft({ to: alice.address, id: 1, name: "One" });
  const second = await post(bob, { nft: { ...nft, holder: "alice" }, ...quoting(id, alice) });
  await world.advanceTime(1);
  const third = await post(bob, quoting(second, bob));
  await world.advanceTime(1);
  const fourth = await post(bob, quoting(third, bob));
  const shown = { ...nft, holder: alice.address, name: "One", thumbnail: expect.any(String) };
  expect(await collect(kit.thoughts.list.all({ author: bob.address, limit: 2 }))).toMatchObject([
    { id: fourth, quotedThought: { id: third, quotedThought: { nft: [shown], quoteOf: id, quotedThought: null } } },
    { id: third, creatorName: null, creatorProfileName: null },
    { id: second, nft: [shown], quotedThought: { header: "First" } },
  ]);
  await rawTransaction(alice, "destroy signer.storage.load<@AnyResource>(from: /storage/devNft)");
  expect((await kit.thoughts.get({ author: bob.address, id: second })).nft).toEqual([
    { ...shown, name: null, thumbnail: null },
  ]);

  await refused(post(bob, { body: "" }), "THOUGHT_INVALID");
  await refused(post(bob, { header: "x".repeat(257) }), "TEXT_TOO_LONG");
  await refused(post(bob, { medias: [{ ...PHOTO, url: "javascript:alert(1)" }] }), "URL_INVALID");
  await refused(post(bob, { nft }), "NFT_NOT_FOUND");
  await refused(post(bob, { nft: await world.mintNft({ to: bob.address, id: 2n ** 40n }) }), "NFT_TOO_LARGE");
  await refused(post(bob, quoting(id, carol)), "THOUGHT_NOT_FOUND");
});

test("its author edits, hides and deletes it", async () => {
  const quote = await post(bob, quoting(id, alice));
  const quoted = async () => (await kit.thoughts.get({ author: bob.address, id: quote })).quotedThought;
  await alice.kit.thoughts.edit({ id, body: "Changed" });
  expect(await first()).toMatchObject({
    header: "First",
    body: "Changed",
    tags: ["early"],
    lastUpdated: expect.any(Date),
  });
  await refused(bob.kit.thoughts.edit({ id, body: "Mine" }), "THOUGHT_NOT_FOUND");

  await alice.kit.thoughts.hide({ id });
  expect(await quoted()).toMatchObject({ hidden: true, body: null, tags: [] });
  await refused(bob.kit.thoughts.react({ author: "alice", id, reaction: "fire" }), "THOUGHT_HIDDEN");
  await alice.kit.thoughts.hide({ ids: [id], hidden: false });
  await refused(alice.kit.thoughts.remove({ ids: [id, quote] }), "THOUGHT_NOT_FOUND");
  expect(await quoted()).toMatchObject({ hidden: false, body: "Changed" });
  await alice.kit.thoughts.remove({ id });
  expect([await first(), await quoted()]).toEqual([null, null]);
  await refused(kit.thoughts.reactions({ author: "alice", id }), "THOUGHT_NOT_FOUND");
});

test("an account has one reaction, which it can undo even when banned", async () => {
  const react = (account, reaction) => account.kit.thoughts.react({ author: "alice", id, reaction });
  await react(bob, "wow");
  await bob.kit.thoughts.react({ author: alice.address, reactions: [{ id, reaction: "fire" }] });
  await react(alice, "own");
  expect(await first()).toMatchObject({
    reactions: { fire: 1, own: 1 },
    reacted: { fire: [{ address: bob.address, name: null }], own: [{ address: alice.address, name: "alice" }] },
    reactedUsers: { fire: [bob.address], own: ["alice"] },
  });
  expect(new Set(await collect(kit.thoughts.reactions.all({ author: "alice", id, limit: 1 })))).toEqual(
    new Set([
      { account: bob.address, reaction: "fire" },
      { account: alice.address, reaction: "own" },
    ]),
  );

  await alice.kit.profiles.ban({ users: [bob.address] });
  await refused(react(bob, "wow"), "BANNED");
  await react(bob, null);
  expect((await react(bob, null)).events).toEqual([]);
  expect((await first()).reactions).toEqual({ own: 1 });
});

test("an author with leases and no profile breaks no read, and is mended by their next write", async () => {
  const theirs = await post(carol);
  const quote = await post(bob, quoting(theirs, carol));
  const react = () => bob.kit.thoughts.react({ author: carol.address, id: theirs, reaction: "fire" });
  await withLeasesAlone(carol);
  expect((await kit.thoughts.list({ author: carol.address })).items).toMatchObject([{ id: theirs, creatorName: null }]);
  expect(await kit.thoughts.get({ author: bob.address, id: quote })).toMatchObject({ quotedThought: { id: theirs } });
  await refused(react(), "PROFILE_NOT_FOUND");
  await carol.kit.thoughts.edit({ id: theirs, header: "Back" });
  expect((await react()).events).toMatchObject([{ type: "FindThoughts.Reacted" }]);
});

test("what that deployment lacks is refused before a request", async () => {
  const { thoughts } = alice.kit;
  const lacking = [
    ...[{ kind: "blog" }, { category: "art" }, { medias: [PHOTO, PHOTO] }, { replyTo: id }, { quoteOf: id }],
    ...[{ audience: { reply: "followers" } }, { onBehalfOf: "bob" }, { proof: { a: "b" } }],
  ];
  await refusedAtOnce("NOT_ON_THIS_DEPLOYMENT", [
    ...lacking.map((options) => () => post(alice, options)),
    () => thoughts.get({ id }),
    () => thoughts.reactions({ id }),
    () => thoughts.react({ id, reaction: "fire" }),
    () => thoughts.react({ author: "alice", id, reaction: "fire", onBehalfOf: "bob" }),
    () => thoughts.list({ author: "alice", kind: "blog" }),
    () => thoughts.replies({ id }),
    () => thoughts.mirror({ id }),
    () => thoughts.favourite({ id }),
  ]);
});
