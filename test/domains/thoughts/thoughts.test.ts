import { collect, expectStoragePaid, FLOW_VAULT, rawScript, rawTransaction, refused, withDevnet } from "../../support";
import { idsOf, post } from "./support";

// `id` is Alice's first thought.
let net, alice, bob, id, nft;
withDevnet(async (started) => {
  net = started;
  [alice, bob] = await net.createAccounts(2);
  await net.freezeTime();
  await alice.kit.names.register({ name: "alice", maxAmount: "5" });
  await alice.kit.profiles.edit({ name: "Alice", avatar: "https://example.com/me.png" });
  nft = await net.mintNft({ to: alice.address, name: "Kite" });
  id = await post(alice, { header: "First", tags: ["intro"] });
});

const get = (id) => net.kit.thoughts.get({ id });
const PHOTO = { url: "ipfs://bafy/one.png", mediaType: "image/png" };

test("a thought is read with its author and attachments, also after the NFT has moved", async () => {
  const body = 'He said "\\(hi)" 👋\n<b>';
  const medias = [PHOTO, { url: "https://example.com/a.mp3", mediaType: "audio/mpeg" }];
  const rich = await post(alice, { body, tags: ["a", "b"], kind: "photo", category: "Art", medias, nft, quoteOf: id });
  await bob.kit.market.buy({ ...(await alice.kit.market.list({ asset: nft, price: "1" })), maxAmount: "1" });
  expect(await net.kit.thoughts.get({ author: "Alice.find", id: rich })).toMatchObject({
    creator: alice.address,
    creatorName: "alice",
    creatorProfileName: "Alice",
    creatorAvatar: "https://example.com/me.png",
    body,
    tags: ["a", "b"],
    kind: "photo",
    category: "Art",
    created: await net.now(),
    lastUpdated: null,
    medias: { "ipfs://bafy/one.png": "image/png", "https://example.com/a.mp3": "audio/mpeg" },
    nft: [{ ...nft, holder: alice.address, name: "Kite" }],
    quotedThought: { id, header: "First" },
  });
  expect(await net.kit.thoughts.get({ author: bob.address, id: rich })).toBeNull();
  await refused(post(alice, { nft }), "NFT_NOT_FOUND");
});

test("a thought at every cap is taken, and pays for its storage", async () => {
  const wide = (length) => "𝔸".repeat(length);
  const media = (n) => ({ url: `https://${n}${wide(503)}`, mediaType: wide(64) });
  const text = { header: wide(256), body: "x".repeat(10_000), tags: Array(16).fill(wide(64)), category: wide(64) };
  const rest = { kind: "k".repeat(32), medias: [1, 2, 3, 4].map(media), quoteOf: id, replyTo: id };
  await expectStoragePaid(net, [bob], () => post(bob, { ...text, ...rest, nft: { ...nft, holder: "alice" } }));
  expect((await net.kit.thoughts.replies({ id })).items).toMatchObject([text]);
});

test("a thought past a cap, or with a bad part, is refused", async () => {
  for (const [options, code] of [
    [{ header: "x".repeat(257) }, "TEXT_TOO_LONG"],
    [{ body: "x".repeat(10_001) }, "TEXT_TOO_LONG"],
    [{ tags: ["x".repeat(65)] }, "TEXT_TOO_LONG"],
    [{ tags: Array(17).fill("x") }, "TOO_MANY"],
    [{ category: "x".repeat(65) }, "TEXT_TOO_LONG"],
    [{ kind: "x".repeat(33) }, "THOUGHT_INVALID"],
    [{ medias: Array(5).fill(PHOTO) }, "TOO_MANY"],
    [{ medias: [{ ...PHOTO, url: `https://${"x".repeat(505)}` }] }, "TEXT_TOO_LONG"],
    [{ medias: [{ ...PHOTO, mediaType: "x".repeat(65) }] }, "TEXT_TOO_LONG"],
    [{ medias: [{ ...PHOTO, url: "javascript:alert(1)" }] }, "URL_INVALID"],
    [{ body: "" }, "THOUGHT_INVALID"],
    [{ quoteOf: 999 }, "THOUGHT_NOT_FOUND"],
  ])
    await refused(post(alice, options), code);
});

test("only its author edits, hides and deletes a thought, and a quote of it still reads", async () => {
  const quote = await post(bob, { quoteOf: id });
  for (const verb of ["edit", "hide", "remove"]) await refused(bob.kit.thoughts[verb]({ id }), "NOT_DELEGATE");
  await refused(alice.kit.thoughts.edit({ id, header: "", body: "" }), "THOUGHT_INVALID");
  await refused(alice.kit.thoughts.edit({ id, header: "x".repeat(257) }), "TEXT_TOO_LONG");
  const body = "x".repeat(3000);
  await expectStoragePaid(net, [alice], () => alice.kit.thoughts.edit({ id, body }));
  expect(await get(id)).toMatchObject({ header: "First", body, tags: ["intro"], lastUpdated: await net.now() });

  await alice.kit.thoughts.hide({ id });
  expect((await get(quote)).quotedThought).toMatchObject({ id, hidden: true, header: null, body: null, tags: [] });
  await refused(post(bob, { replyTo: id }), "THOUGHT_HIDDEN");
  await alice.kit.thoughts.hide({ id, hidden: false });
  expect(await get(id)).toMatchObject({ hidden: false, body });

  await expectStoragePaid(net, [alice], () => alice.kit.thoughts.remove({ ids: [id] }));
  expect(await net.kit.thoughts.getMany([id, quote])).toMatchObject([null, { quoteOf: id, quotedThought: null }]);
  expect((await net.kit.thoughts.list({ author: "alice" })).items).toEqual([]);
  await refused(alice.kit.thoughts.edit({ id, body: "Back" }), "THOUGHT_NOT_FOUND");
});

test("quotes are read two levels deep", async () => {
  const second = await post(bob, { quoteOf: id });
  const third = await post(bob, { quoteOf: second });
  const { quotedThought } = await get(await post(bob, { quoteOf: third }));
  expect(quotedThought).toMatchObject({ id: third, quotedThought: { id: second, quoteOf: id, quotedThought: null } });
});

test("an account has one reaction to a thought, and batches are all or nothing", async () => {
  const other = await post(alice);
  const react = (account, ...pairs) =>
    account.kit.thoughts.react({ reactions: pairs.map(([id, reaction]) => ({ id, reaction })) });
  await expectStoragePaid(net, [bob], () => react(bob, [id, "fire"], [other, "𝔸".repeat(16)]));
  await react(alice, [id, "sad"], [id, "fire"]);
  await refused(react(bob, [id, "sad"], [other, "x".repeat(17)]), "TEXT_TOO_LONG");
  await refused(react(bob, [id, ""]), "THOUGHT_INVALID");
  await refused(react(bob, ...Array.from({ length: 101 }, () => [id, "x"])), "TOO_MANY");
  const thought = await get(id);
  expect([thought.reactions, thought.reactedUsers]).toEqual([{ fire: 2 }, { fire: ["alice", bob.address] }]);
  expect(await collect(net.kit.thoughts.reactions.all({ id, limit: 1 }))).toEqual(
    [alice, bob].map(({ address }) => ({ account: address, reaction: "fire" })),
  );
  await alice.kit.thoughts.remove({ id: other });
  const { events } = await react(bob, [id, null], [other, null], [id, null]);
  expect(events).toHaveLength(2);
  expect((await get(id)).reactions).toEqual({ fire: 1 });
});

test("replies and mirrors are listed, and a mirror takes no response or content", async () => {
  const replies = [await post(bob, { replyTo: id }), await post(alice, { replyTo: id })];
  let mirror;
  await expectStoragePaid(net, [bob], async () => ({ thoughtId: mirror } = await bob.kit.thoughts.mirror({ id })));
  expect(idsOf(await collect(net.kit.thoughts.replies.all({ id, limit: 1 })))).toEqual([replies[1], replies[0]]);
  expect((await net.kit.thoughts.mirrors({ id })).items).toMatchObject([
    { id: mirror, mirrorOf: id, body: "", quotedThought: { header: "First", replyCount: 2, mirrorCount: 1 } },
  ]);
  await refused(post(alice, { replyTo: mirror }), "THOUGHT_IS_MIRROR");
  await refused(post(alice, { quoteOf: mirror }), "THOUGHT_IS_MIRROR");
  await refused(alice.kit.thoughts.mirror({ id: mirror }), "THOUGHT_IS_MIRROR");
  await refused(bob.kit.thoughts.edit({ id: mirror, body: "Mine" }), "THOUGHT_IS_MIRROR");
  const code = `let parts = FindThoughts.Attachments(
      category: nil, mediaUrls: [], mediaTypes: [], nft: nil, quoteOf: nil, replyTo: nil, mirrorOf: ${id}, proof: {})
    FindThoughts.publish(signer, author: signer.address, header: "", body: "Mine", tags: [], kind: "post", attachments: parts, rent: nil)`;
  await refused(rawTransaction(bob, code, { auth: "FindThoughts.Post" }), "THOUGHT_INVALID");
  await bob.kit.thoughts.remove({ ids: [replies[0], mirror] });
  expect(await get(id)).toMatchObject({ replyCount: 1, mirrorCount: 0 });
});

test("pages, portfolios and favourites are newest first, and survive a deletion", async () => {
  // Hiding is free, so publishing has to cover it.
  const code = `for n in InclusiveRange(1, 30) {
    let id = FindThoughts.publish(signer, author: signer.address, header: "", body: "x", tags: [],
      kind: n % 10 == 0 ? "blog" : "post", attachments: nil, rent: ${FLOW_VAULT})
    FindThoughts.setHidden(signer, id: id, hidden: true) }`;
  await expectStoragePaid(net, [bob], () => rawTransaction(bob, code, { auth: "FindThoughts.Post" }));
  const { thoughts } = net.kit;
  const author = bob.address;
  const all = Array.from({ length: 30 }, (_, index) => id + BigInt(30 - index));
  await expectStoragePaid(net, [alice], () => alice.kit.thoughts.favourite({ ids: [...all, all[0]] }));
  const first = await thoughts.list({ author, limit: 27 });
  await bob.kit.thoughts.remove({ id: all[26] });
  const second = await thoughts.list({ author, cursor: first.cursor });
  expect([idsOf([...first.items, ...second.items]), second.cursor]).toEqual([all, null]);
  expect(idsOf((await thoughts.list({ author, limit: 27 })).items)).toEqual([...all.slice(0, 26), all[27]]);
  expect(idsOf((await thoughts.list({ author, kind: "blog" })).items)).toEqual([all[0], all[10], all[20]]);

  await alice.kit.thoughts.unfavourite({ ids: all.slice(2, 26) });
  const kept = (await thoughts.favourites({ user: "alice" })).items;
  expect(idsOf(kept)).toEqual([29, 28, 27, 1, 0].map((index) => all[index]));
  await refused(bob.kit.thoughts.favourite({ id: all[26] }), "THOUGHT_NOT_FOUND");
});

test("Cadence written for .find reads a thought", async () => {
  const quote = await post(bob, { header: "Re", tags: ["t"], medias: [PHOTO], quoteOf: id });
  await bob.kit.thoughts.remove({ id: await post(bob) });
  await alice.kit.thoughts.react({ id: quote, reaction: "fire" });
  const script = `
    let capability: Capability<&{FindThoughts.CollectionPublic}> = FindThoughts.getFindThoughtsCapability(${bob.address})
    let collection = capability.borrow()!
    let stored = getAuthAccount<auth(BorrowValue) &Account>(${bob.address}).storage.borrow<&FindThoughts.Collection>(from: FindThoughts.CollectionStoragePath)!
    let thought: &{FindThoughts.ThoughtPublic} = collection.borrowThoughtPublic(${quote})
    let pointer: FindThoughts.ThoughtPointer = thought.getQuotedThought()!
    let wrong = FindThoughts.ThoughtPointer(creator: ${bob.address}, id: ${id})
    return [
      [FindThoughts.CollectionStoragePath.toString(), FindThoughts.CollectionPublicPath.toString()],
      [stored.getIDs(), collection.contains(${quote}), collection.contains(${id})],
      [thought.id, thought.creator, thought.header, thought.body, thought.created == Clock.time(), thought.lastUpdated, thought.getHide()],
      [thought.medias[0].file.uri(), *thought.tags, *thought.reacted, *thought.reactions],
      [pointer.id, pointer.owner(), pointer.valid(), pointer.borrowThoughtPublic()!.header, wrong.valid()]
    ] as [[AnyStruct]]`;
  expect(await rawScript(net.kit, script)).toEqual([
    ["/storage/FindThoughts", "/public/FindThoughts"],
    [[`${quote}`], true, false],
    [`${quote}`, bob.address, "Re", "Hello", true, null, false],
    [PHOTO.url, ["t"], { [alice.address]: "fire" }, { fire: "1" }],
    [`${id}`, alice.address, true, "First", false],
  ]);
});
