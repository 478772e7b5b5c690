import type { ListingOptions, SaleOptions } from "../../../src/domains/search";
import { account, ART, collect, DAY, FLOW, inDays, USD, type World } from "./world";

const [alice, bob] = [account(1), account(2)];
const secondsIn = (days: number): string => String(Math.floor(inDays(days).getTime() / 1000));
const fallingTo = (endPrice: string): Record<string, string> => ({
  endPrice,
  duration: String((10 * DAY) / 1000),
  endsAt: secondsIn(10),
});

export function marketCases(world: World): void {
  const listed = async (options: ListingOptions = {}): Promise<number[]> =>
    (await collect(world.search.listings.all({ ...options, limit: 1 }))).map((each) => Number(each.orderId));

  test("listings are filtered and sorted", async () => {
    const id = 2n ** 64n - 1n;
    world.register("alice", alice);
    world.list(1, alice, "10.5", { nftId: id });
    world.list(2, bob, "9", { tenant: "other" });
    world.list(3, alice, "100", { way: "auctionEscrow" });
    world.list(4, bob, "9", { token: FLOW });
    world.list(5, alice, "50", { name: "alice" });
    world.list(6, alice, "1", { way: "offerEscrow", maker: bob });
    await world.seal();
    const cases: [ListingOptions, number[]][] = [
      [{}, [2, 4, 1, 5, 3]],
      [{ order: "desc" }, [3, 5, 1, 4, 2]],
      [{ sort: "createdAt" }, [5, 4, 3, 2, 1]],
      [{ collection: "Art", token: "USD" }, [2, 1, 3]],
      [{ collection: "name" }, [5]],
      [{ asset: { name: "Alice.find" } }, [5]],
      [{ seller: "alice", ways: ["sale"] }, [1, 5]],
      [{ tenant: "other" }, [2]],
      [{ minPrice: "10.5", maxPrice: "50" }, [1, 5]],
    ];
    for (const [options, expected] of cases) expect([options, await listed(options)]).toEqual([options, expected]);
    expect((await world.search.listings({ asset: { type: "Art", id } })).items).toEqual([
      {
        ...{ orderId: 1n, tenant: "find", way: "sale", asset: { type: ART, id }, token: USD, tokenAlias: "USD" },
        seller: { address: alice, name: "alice", displayName: null, avatar: null },
        ...{ price: "10.5", bidder: null, reservedFor: null, endPrice: null, endsAt: null, validUntil: null },
        createdAt: expect.any(Date),
      },
    ]);
  });

  test("expired, won, cancelled and sold listings are left out", async () => {
    world.list(1, alice, "1", { validUntil: inDays(1) });
    world.list(2, alice, "2", { way: "auctionEscrow" });
    world.emit("FindMarket.BidPlaced", {
      orderId: 2n,
      buyer: bob,
      outbid: null,
      price: "3",
      validUntil: inDays(8),
      boundAt: inDays(1),
      details: { endsAt: secondsIn(1) },
    });
    world.list(3, bob, "4");
    world.emit("FindMarket.AllCancelled", { account: bob, belowId: 4n, cancelledAt: new Date() });
    world.list(4, alice, "5", { subject: "99" });
    world.sell(99, alice, bob, "5");
    world.list(5, alice, "6");
    await world.seal();
    expect((await world.search.listings()).items).toMatchObject([
      { orderId: 1n },
      { price: "3", bidder: { address: bob }, endsAt: expect.any(Date) },
      { orderId: 5n },
    ]);
    await world.setDaysAhead(2);
    expect(await listed()).toEqual([5]);
  });

  test("a name's listing needs the same unguarded, unexpired holding", async () => {
    world.register("returned", alice);
    const generation = world.register("guarded", alice);
    world.register("lapsing", alice, 5);
    ["returned", "guarded", "lapsing"].forEach((name, index) => world.list(index + 1, alice, "1", { name }));
    await world.seal();
    expect(await listed()).toEqual([1, 2, 3]);
    world.register("returned", bob);
    world.register("returned", alice);
    world.emit("FindGuardian.Locked", { generation });
    await world.seal();
    expect(await listed()).toEqual([3]);
    world.emit("FindGuardian.UnlockRequested", { generation, unlocksAt: inDays(7) });
    await world.seal();
    await world.setDaysAhead(8);
    expect(await listed()).toEqual([2]);
  });

  test("a falling price is as of now, and does not slip past a cursor", async () => {
    world.list(1, alice, "100", { details: fallingTo("20") });
    [30, 50, 70].forEach((price) => world.list(price, alice, String(price)));
    await world.seal();
    const first = await world.search.listings({ limit: 1 });
    await world.setDaysAhead(5);
    expect(await listed()).toEqual([30, 50, 1, 70]);
    expect(await listed({ order: "desc" })).toEqual([70, 1, 50, 30]);
    const { items } = await world.search.listings({ minPrice: "51", maxPrice: "69" });
    expect(items.map((each) => Math.round(Number(each.price)))).toEqual([60]);
    await world.setDaysAhead(11);
    expect(await listed()).toEqual([1, 30, 50, 70]);
    expect((await world.search.listings({ cursor: first.cursor })).items.map((each) => each.price)).toEqual([
      "50",
      "70",
      "20",
    ]);
    expect(await world.search.marketStats({ collection: "Art" })).toMatchObject([{ floor: "20", volume: "0" }]);
  });

  test("sales, floor and volume", async () => {
    const at = (time: string): Date => new Date(`2025-03-${time}:00Z`);
    world.sell(1, alice, bob, "0.1", {}, at("01T08:00"));
    world.sell(2, alice, bob, "0.2", {}, at("01T20:00"));
    await world.seal();
    world.sell(3, bob, alice, "10", { tenant: "other" }, at("01T21:00"));
    world.sell(4, bob, alice, "20", {}, at("02T00:00"));
    world.sell(5, alice, bob, "7", { token: FLOW }, at("03T00:00"));
    world.sell(6, alice, bob, "500", { name: "gold" }, at("04T00:00"));
    world.list(7, alice, "1", { reservedFor: bob });
    world.list(8, alice, "2", { way: "auctionSoft" });
    world.list(9, alice, "30");
    await world.seal();
    const sold = async (options: SaleOptions): Promise<number[]> =>
      (await collect(world.search.sales.all({ ...options, limit: 2 }))).map((each) => Number(each.orderId));
    expect(await sold({ collection: "Art" })).toEqual([5, 4, 3, 2, 1]);
    expect(await sold({ buyer: alice })).toEqual([4, 3]);
    expect((await world.search.sales({ asset: { name: "gold" } })).items).toMatchObject([
      { asset: { name: "gold" }, price: "500", buyer: { address: bob }, at: at("04T00:00") },
    ]);
    expect(await world.search.marketStats({ collection: "Art" })).toEqual([
      { token: USD, tokenAlias: "USD", floor: "30", volume: "30.3", sales: 4 },
      { token: FLOW, tokenAlias: "FLOW", floor: null, volume: "7", sales: 1 },
    ]);
    expect(
      await world.search.marketStats({ collection: ART, token: "USD", tenant: "find", since: at("01T12:00") }),
    ).toMatchObject([{ volume: "20.2", sales: 2 }]);
  });
}
