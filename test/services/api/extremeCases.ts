import { createHash } from "node:crypto";
import { FindKitError } from "../../../src";
import { SEARCHES } from "../../../src/services/api/routes";
import { LIMITS } from "../../../src/services/api/protocol/limits";
import type { Sql, Writer } from "../../../src/services/indexer/database/database";
import { MIGRATIONS } from "../../../src/services/indexer/database/schema";
import { launchpadHandlers } from "../../../src/services/indexer/handlers/launchpad";
import { readSetAside } from "../../../src/services/indexer/setAside";
import { resume } from "../../../src/services/indexer/start";
import { inJsonBatches, typeKey } from "../../../src/services/indexer/stored";
import { takeSetAsideReport } from "../../../src/services/indexer/upkeep/tidying";
import { MAX_UINT64 } from "../../../src/values/id";
import { account, ART, collect, type World } from "./world";

const [alice, bob] = [account(1), account(2)];
const MOST = "184467440737.09551615";
const LAST_DAY = new Date(184_467_440_737_095);

/** Text that the database cannot compress. */
function noise(seed: string, length: number): string {
  return createHash("shake256", { outputLength: length / 2 })
    .update(seed)
    .digest("hex");
}

/** So many characters of four bytes each. */
function widest(seed: string, length: number): string {
  return noise(seed, length * 4).replace(/.{4}/g, (digits) => String.fromCodePoint(0x20000 + parseInt(digits, 16)));
}

export function extremeCases(world: World): void {
  const nothingSetAside = async (): Promise<void> => expect(await readSetAside(world.database)).toEqual([]);

  test("types of any length are indexed, found and told apart", async () => {
    const [type, twin, token] = [`${noise("a", 9000)}A`, `${noise("a", 9000)}B`, noise("b", 9000)];
    world.emit("FTRegistry.TokenSet", { alias: "LONG", type: token });
    world.emit("FindCatalog.EntrySet", { alias: "Long", type, verified: false });
    world.list(1, alice, "1", { assetType: type, token });
    world.list(2, alice, "2", { assetType: twin, token });
    world.list(3, bob, "2", { assetType: type, subject: type, seller: null, nftId: null, way: "offerEscrow" });
    world.sell(4, alice, bob, "3", { assetType: type, token });
    world.emit("FindForge.Minted", { seriesId: 1n, number: 1n, type, id: MAX_UINT64 });
    await world.seal();
    await nothingSetAside();
    const { search } = world;
    const listed = { orderId: 1n, asset: { type, id: 1n }, token, tokenAlias: "LONG" };
    for (const options of [{ collection: type }, { collection: "Long", token }, { asset: listed.asset }])
      expect((await search.listings(options)).items).toMatchObject([listed]);
    expect((await search.sales({ collection: type })).items).toMatchObject([{ asset: { type }, token }]);
    expect(await search.marketStats({ collection: type })).toMatchObject([{ token, floor: "1", volume: "3" }]);
    expect((await search.notifications({ user: alice })).items).toMatchObject([{ asset: { type }, token }]);
    const asset = { type, id: MAX_UINT64 };
    expect((await search.mints({ asset })).items).toMatchObject([{ asset }]);
  });

  test("an older index gets keys for its long types, and a backfill of each type that it lacked", async () => {
    // It took this one, which compresses.
    const type = "é".repeat(3000);
    await world.database.transaction(async (sql) => {
      await sql.exec(`create schema older; set local search_path = older, public; ${MIGRATIONS.slice(0, 2).join(";")}`);
      await sql.exec(`insert into checkpoint (deployment, next_height) values ('', 90);
        insert into events values (7::bigint << 32, '', '', now(), '{}')`);
      await sql.query("insert into sales values (1, 1, '', '', '', '', $1, '', 1, null, 'USD', 1, now())", [type]);
      await sql.exec(MIGRATIONS.slice(2).join(";"));
      expect(
        await sql.query(
          "select key, type from sales join daily_sales using (asset_type) join long_types on key = asset_type",
        ),
      ).toEqual([{ key: typeKey(type), type }]);
      // The older indexer goes on after the migration, and then this one starts twice.
      const { client } = world.kit;
      const writer: Writer = { transaction: (work) => work(sql), release: async () => undefined };
      for (const height of [120, 150]) {
        const deployment = `${client.contracts.FindRegistry} on emulator`;
        await sql.query("update checkpoint set deployment = $1, next_height = $2", [deployment, height]);
        await resume(client, writer, undefined, {});
      }
      const gaps = await sql.query("select type, next_height::int, last_height::int from backfills");
      expect(new Set(gaps)).toEqual(
        new Set(Object.keys(launchpadHandlers).map((type) => ({ type, next_height: 7, last_height: 119 }))),
      );
      await sql.exec("drop schema older cascade");
    });
  });

  test.each([1, 7])("an index at version %i keeps its orders, sales and notifications", async (version) => {
    await world.database.transaction(async (sql) => {
      await sql.exec(`create schema older; set local search_path = older, public; ${MIGRATIONS.slice(0, version).join(";")};
        insert into orders (id, tenant, way, maker, seller, asset_type, subject, nft_id, token, price, details, seq, created_at)
          values (5, 'find', 'sale', '${alice}', '${alice}', 'Art', '1', 1, 'USD', 2, '{}', 1, now());
        insert into sales values (2, 4, 'find', 'sale', '${alice}', '${bob}', 'Art', '2', 2, null, 'USD', 3, now());
        insert into notifications values ('${alice}', 'sold', '4 2', '${bob}', 4, null, 2, now());
        ${version === 7 ? "insert into doubts values (5, 0, 1);" : ""} ${MIGRATIONS.slice(version).join(";")}`);
      const found = (path: string, request = {}): unknown => {
        const route = SEARCHES.find((each) => each.path === `/search/${path}`);
        return route?.answer({ sql, now: new Date() }, route.request.parse(request));
      };
      expect(await found("listings")).toMatchObject({ items: [{ orderId: "5", price: "2" }] });
      expect(await found("sales")).toMatchObject({ items: [{ orderId: "4", price: "3" }] });
      expect(await found("notifications", { user: alice })).toMatchObject({
        items: [{ orderId: "4", asset: { id: "2" } }],
      });
      expect(await sql.query("select from doubts")).toHaveLength(version === 7 ? 1 : 0);
      await sql.exec("delete from orders");
      expect(await sql.query("select from doubts")).toEqual([]);
      await sql.exec("drop schema older cascade");
    });
  });

  test("the largest ids, amounts and times come back whole", async () => {
    const details = { endPrice: "0.00000001", duration: "184467440737", endsAt: MOST };
    world.list(1, alice, MOST, { nftId: MAX_UINT64, validUntil: LAST_DAY });
    world.list(2, alice, MOST, { details });
    for (const id of [3, 4]) world.sell(id, alice, bob, MOST, { nftId: MAX_UINT64 });
    world.emit("FindForge.SeriesCreated", { seriesId: 1n, name: "a", generation: 1n, title: "", editions: MAX_UINT64 });
    world.profile(alice);
    world.follow(bob, alice, LAST_DAY);
    world.emit("FindCredentials.IssuerApproved", { issuer: bob, name: "" });
    world.attest(alice, bob, "score", -Number.MAX_SAFE_INTEGER);
    await world.seal();
    await nothingSetAside();
    const { search } = world;
    expect(await collect(search.listings.all({ limit: 1 }))).toMatchObject([
      { orderId: 2n, endsAt: LAST_DAY },
      { price: MOST, asset: { id: MAX_UINT64 }, validUntil: LAST_DAY },
    ]);
    expect(await search.marketStats({ collection: ART })).toMatchObject([{ volume: "368934881474.1910323" }]);
    expect((await search.series()).items).toMatchObject([{ editions: MAX_UINT64 }]);
    expect((await search.credentials()).items).toMatchObject([{ value: -Number.MAX_SAFE_INTEGER }]);
  });

  test("every text can be at its cap, or hold a NUL or half a surrogate pair", async () => {
    const odd = ["a\0", "a\ud800", "a\udfff", "\\ud800 😀", "NULL", '{"', "__proto__"];
    const stored = ["a\uFFFD", "a\uFFFD", "a\uFFFD", ...odd.slice(3)];
    const tags = [...odd, widest("tag", 64)];
    const links = tags.map((type) => ({ title: type, type, url: widest(type, 512) }));
    world.profile(alice, { texts: { name: widest("name", 64), location: widest("place", 128) }, tags, links });
    for (const name of tags) {
      const address = name + widest("address", 64);
      world.emit("FindRelatedAccounts.Added", { account: alice, network: "other", name, address, proven: false });
    }
    world.attest(alice, bob, noise("slug", 64), 1, widest("category", 64));
    world.publish(1, alice, { tags, body: odd.join() });
    world.emit("FindThoughts.Reacted", { id: 1n, by: bob, reaction: "\0" });
    await world.seal();
    await nothingSetAside();
    expect((await world.search.profiles({ tags: odd })).items[0]?.tags.slice(0, -1)).toEqual(stored);
    expect((await world.search.feed({ tag: "a\ud800" })).items).toMatchObject([{ body: stored.join() }]);
  });

  test("large rows are written a few at a time", () => {
    const rows = Array.from({ length: 50 }, (_, at) => ({ at, text: "x".repeat(250_000) }));
    const batches = [...inJsonBatches(rows)];
    expect(Math.max(...batches.map((batch) => batch.length))).toBeLessThan(5_000_000);
    expect(batches.flatMap((batch) => JSON.parse(batch) as object[])).toEqual(rows);
  });

  test("an event that is refused is set aside and reported once, and the others are written", async () => {
    world.publish(1, alice);
    world.publish(2, alice, { tags: [noise("tag", 9000)] });
    world.publish(3, alice, { replyTo: 1n });
    world.publish(4, alice, { quoteOf: MAX_UINT64 });
    world.publish(5, alice, { medias: undefined });
    world.emit("FindThoughts.Edited", { id: 1n, header: "", body: "Edited", tags: [], lastUpdated: new Date() });
    await world.seal();
    expect((await world.search.feed()).items).toMatchObject([{ id: 3n }, { id: 1n, body: "Edited", replies: 1 }]);
    expect((await readSetAside(world.database)).map(({ data, reason }) => [JSON.parse(data).id, reason])).toEqual([
      ["5", expect.stringContaining("undefined")],
      ["4", expect.stringContaining("out of range")],
      ["2", expect.stringContaining("index row")],
    ]);
    expect((await takeSetAsideReport(world.database))?.message).toMatch(/FindThoughts.Published.*and 2 more/);
    expect(await takeSetAsideReport(world.database)).toBeNull();
  });

  test.each([
    ["a full disk", "53100"],
    ["a deadlock", "40P01"],
    ["a read-only standby", "25006"],
    ["a missing right", "42501"],
    ["a reset connection", "ECONNRESET"],
    ["a deadline", "TIMEOUT"],
    ["a failure with no code", undefined],
  ])("%s sets nothing aside", async (_, code) => {
    const failure =
      code === "TIMEOUT" ? new FindKitError(code, "Too slow.") : Object.assign(new Error("Down"), { code });
    const failing = (sql: Sql): Sql => ({
      exec: sql.exec,
      query: (text, params) => (text.includes("into thoughts") ? Promise.reject(failure) : sql.query(text, params)),
    });
    world.publish(1, alice);
    await expect(world.seal(failing)).rejects.toBe(failure);
    await nothingSetAside();
  });

  test("a search stops itself when its time is up, on any database", async () => {
    world.profile(alice);
    world.register("alice", alice);
    world.list(1, alice, "1");
    world.publish(1, alice);
    await world.seal();
    const paths = ["/search/profiles", "/search/profiles/stats", "/search/names", "/search/listings", "/search/feed"];
    for (const route of SEARCHES.filter(({ path }) => paths.includes(path))) {
      const late = world.database.transaction(async (sql) => {
        // It seems to have begun long ago.
        await sql.exec(`create function public.now() returns timestamptz language sql
          as $$ select pg_catalog.now() - interval '${LIMITS.querySeconds} seconds' $$;
          set local search_path = public, pg_catalog`);
        return route.answer({ sql, now: new Date() }, route.request.parse({}));
      });
      await expect(late).rejects.toMatchObject({ code: expect.stringMatching(/^(57014|TIMEOUT)$/) });
    }
  });

  test("a list of values matches whole texts, in any case", async () => {
    world.profile(alice, { texts: { description: "Ab%", location: "Oslo" } });
    world.profile(bob, { texts: { description: `Ab%${"c".repeat(1000)}`, location: "Oslo East" } });
    await world.seal();
    const value = ["aB%", "OSLO", "%", "x", "y"];
    for (const field of ["description", "location"]) {
      const { items } = await world.search.profiles({ filter: { field, op: "in", value } });
      expect(items.map(({ address }) => address)).toEqual([alice]);
    }
  });
}
