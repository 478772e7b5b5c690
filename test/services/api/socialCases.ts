import type { FeedOptions } from "../../../src/domains/search";
import { account, ART, collect, inDays, type World } from "./world";

const [alice, bob, hermit] = [account(1), account(2), account(3)];
const ANONYMOUS = { address: hermit, name: null, displayName: null, avatar: null };

export function socialCases(world: World): void {
  const feed = async (options: FeedOptions): Promise<number[]> =>
    (await collect(world.search.feed.all({ ...options, limit: 2 }))).map((each) => Number(each.id));

  beforeEach(async () => {
    world.profile(alice, { texts: { name: "Alice", avatar: "a.png" } });
    world.profile(hermit, { texts: { name: "Hermit", avatar: "h.png" }, isPrivate: true });
    world.register("alice", alice);
    world.register("hermit", hermit);
    world.follow(bob, alice);
    world.follow(bob, hermit, inDays(1));
    world.publish(1, alice, {
      tags: ["art", "art"],
      nft: { holder: alice, type: ART, id: 7n, name: null, thumbnail: null },
    });
    world.publish(2, hermit, { tags: ["art"], kind: "photo" });
    world.publish(3, bob, { replyTo: 1n });
    world.publish(4, hermit, { replyTo: 1n });
    world.publish(5, alice, { replyTo: 3n });
    world.publish(6, bob, { replyTo: 1n, tags: ["art"] });
    world.emit("FindThoughts.HiddenSet", { id: 6n, hidden: true });
    await world.seal();
  });

  test("feeds", async () => {
    const cases: [FeedOptions, number[]][] = [
      [{}, [5, 4, 3, 2, 1]],
      [{ replies: false }, [2, 1]],
      [{ followedBy: bob }, [5, 4, 2, 1]],
      [{ followedBy: bob, kind: "photo" }, [2]],
      [{ followedBy: bob, tag: "art" }, [2, 1]],
      [{ followedBy: "alice" }, []],
      [{ author: "alice" }, [5, 1]],
      [{ tag: "art" }, [2, 1]],
    ];
    for (const [options, expected] of cases) expect([options, await feed(options)]).toEqual([options, expected]);
    await world.setDaysAhead(2);
    expect(await feed({ followedBy: bob })).toEqual([5, 1]);
  });

  test("a tag's feed follows edits and deletions", async () => {
    world.emit("FindThoughts.Edited", { id: 1n, header: "", body: "", tags: ["new"], lastUpdated: new Date() });
    world.emit("FindThoughts.Deleted", { id: 2n });
    world.emit("FindThoughts.HiddenSet", { id: 6n, hidden: false });
    await world.seal();
    expect([await feed({ tag: "art" }), await feed({ tag: "new" })]).toEqual([[6], [1]]);
  });

  test("an item has its author, counts and original", async () => {
    for (const [by, reaction] of [
      [alice, "+"],
      [bob, "+"],
      [hermit, "wow"],
    ] as const) {
      world.emit("FindThoughts.Reacted", { id: 1n, by, reaction });
    }
    world.publish(7, hermit, { mirrorOf: 1n });
    world.publish(8, bob, { quoteOf: 6n });
    await world.seal();
    expect((await world.search.feed({ limit: 2 })).items).toMatchObject([
      { id: 8n, quoteOf: 6n, original: null },
      {
        author: ANONYMOUS,
        original: {
          ...{
            id: 1n,
            reactions: { "+": 2, wow: 1 },
            replies: 2,
            nft: { type: ART, id: 7n },
            createdAt: expect.any(Date),
          },
          author: { address: alice, name: "alice", displayName: "Alice", avatar: "a.png" },
        },
      },
    ]);
  });

  test("threads", async () => {
    expect(await collect(world.search.thread.all({ id: 1, limit: 1 }))).toMatchObject([
      { id: 3n, replies: 1 },
      { id: 4n },
    ]);
    expect(await world.search.thread({ id: 5n })).toMatchObject({
      thought: { id: 5n },
      ancestors: [{ id: 1n }, { id: 3n }],
      items: [],
    });
    for (const id of [6n, 99n, 2n ** 64n - 1n]) expect((await world.search.thread({ id })).thought).toBeNull();
  });

  test("notifications", async () => {
    world.list(1, bob, "1", { way: "auctionEscrow" });
    world.emit("FindMarket.BidPlaced", {
      orderId: 1n,
      buyer: bob,
      outbid: alice,
      price: "2",
      validUntil: null,
      boundAt: null,
      details: {},
    });
    world.sell(2, alice, hermit, "7.5");
    world.register("soon", alice, 10);
    world.register("gone", alice, -100);
    await world.seal();
    expect(await collect(world.search.notifications.all({ user: "alice", limit: 1 }))).toMatchObject([
      { kind: "sold", actor: ANONYMOUS, orderId: 2n, asset: { type: ART, id: 2n }, price: "7.5", tokenAlias: "USD" },
      { kind: "outbid", orderId: 1n, asset: { type: ART, id: 1n }, price: null },
      { kind: "replied", actor: ANONYMOUS, thoughtId: 4n },
      { kind: "replied", thoughtId: 3n },
      { kind: "followed", actor: { address: bob } },
      { kind: "nameExpiring", actor: null, asset: { name: "soon" }, validUntil: expect.any(Date) },
    ]);
    world.register("soon", alice, 375);
    await world.seal();
    expect((await world.search.notifications({ user: alice, kinds: ["nameExpiring", "sold"] })).items).toMatchObject([
      { kind: "sold" },
    ]);
  });
}
