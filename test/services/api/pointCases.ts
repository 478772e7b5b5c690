import { createFindKit } from "../../../src";
import { LIMITS } from "../../../src/services/api/protocol/limits";
import { dropThePast } from "../../../src/services/indexer/upkeep/tidying";
import { startServer } from "../../../src/services/server";
import { refused } from "../../support/refused";
import { account, collect, type World } from "./world";

const issuer = account(9999);

export function pointCases(world: World, engine: string): void {
  async function populate(count: number): Promise<void> {
    world.emit("FindCredentials.IssuerApproved", { issuer, name: "Issuer" });
    for (let each = 1; each <= count; each++) {
      world.profile(account(each), { texts: { name: `First ${each}` }, tags: ["art"] });
      if (each <= 6) world.attest(account(each), issuer, "score", each);
    }
    await world.seal();
  }
  const count = async (table: string): Promise<unknown> =>
    (await world.database.query(`select count(*)::int from ${table}`))[0]?.count;
  const bytesOfParts = async (): Promise<unknown> =>
    (await world.database.query("select pg_relation_size('point_parts')::int as bytes"))[0]?.bytes;

  test("later pages show the first one's moment, from any process, whatever changes", async () => {
    world.register("older", account(2));
    await populate(6);
    const options = { tags: ["art"], sort: "score" as const };
    const before = (await world.search.profiles(options)).items;
    const first = await world.search.profiles({ ...options, limit: 1, keepAliveMinutes: 5 });
    expect(first.total).toBe(6);

    world.attest(account(1), issuer, "score", 100);
    world.edit(account(2), { texts: { name: "Second" }, tags: [] });
    world.edit(account(4), { isPrivate: true });
    world.emit("FIND.Burned", { name: "older" });
    world.emit("Profile.Removed", { account: account(3) });
    world.profile(account(7), { tags: ["art"] });
    await world.seal();
    world.edit(account(2), { texts: { name: "Third" }, tags: ["art"] });
    world.profile(account(3), { tags: ["art"] });
    world.emit("FindCredentials.IssuerRemoved", { issuer });
    await world.seal();
    await world.database.exec("update points_in_time set taken_at = now() - interval '3 hours'");
    await world.database.exec("update past_profiles set replaced_at = now() - interval '2 hours'");
    await dropThePast(world.database);

    const other = await startServer(world.kit.client, { database: world.database });
    const { search } = createFindKit({ network: "emulator", api: other.url });
    const rest = await collect(search.profiles.all({ ...options, limit: 2, cursor: first.cursor })).finally(other.stop);
    expect([...first.items, ...rest]).toEqual(before);
    const again = await collect(world.search.profiles.all({ ...options, limit: 2, keepAliveMinutes: 1 }));
    expect(again).toEqual((await world.search.profiles(options)).items);
    expect(again).not.toEqual(before);
  });

  test("pages of 250 go through the parts that it is stored in", async () => {
    await populate(1003);
    const first = await world.search.profiles({ order: "asc", limit: 249, keepAliveMinutes: 1 });
    const rest = await collect(world.search.profiles.all({ order: "asc", limit: 250, cursor: first.cursor }));
    expect([...first.items, ...rest].map(({ address }) => address)).toEqual(
      Array.from({ length: 1003 }, (_, at) => account(at + 1)),
    );
  });

  test("it lives while it is used, for one search, and leaves nothing behind", async () => {
    await populate(3);
    const { search, database } = world;
    await search.profiles({ keepAliveMinutes: 1 });
    expect(await count("points_in_time")).toBe(0);
    const { cursor } = await search.profiles({ limit: 1, keepAliveMinutes: 10 });
    const minutesLeft = async (): Promise<number> =>
      Math.round((Number((await search.profiles({ cursor })).pointInTime?.expiresAt) - Date.now()) / 60_000);
    await database.exec("update points_in_time set expires_at = now() + interval '2 minutes'");
    expect(await minutesLeft()).toBe(10);
    await database.exec("update points_in_time set taken_at = now() - interval '11 hours 55 minutes'");
    expect(await minutesLeft()).toBe(5);

    await refused(search.profiles({ cursor, tags: ["art"] }), "INVALID_ARGUMENT");
    await refused(search.profiles({ keepAliveMinutes: 61 }), "INVALID_ARGUMENT");
    await refused(search.profiles({ keepAliveMinutes: 1, page: 2 }), "INVALID_ARGUMENT");
    const plain = await search.profiles({ limit: 1 });
    await refused(search.profiles({ cursor: plain.cursor, keepAliveMinutes: 1 }), "INVALID_ARGUMENT");

    world.edit(account(1), {});
    await world.seal();
    await database.exec("update points_in_time set expires_at = now()");
    await refused(search.profiles({ cursor }), "NOT_FOUND");
    await database.exec("update past_profiles set replaced_at = now() - interval '2 hours'");
    expect(await count("past_profiles")).toBe(1);
    await dropThePast(database);
    expect([await count("points_in_time"), await count("point_parts"), await count("past_profiles")]).toEqual([
      0, 0, 0,
    ]);
  });

  test("on a full server, the longest unused gives way to a new one", async () => {
    await populate(3);
    const { search, database } = world;
    const open = async () => (await search.profiles({ limit: 1, keepAliveMinutes: 1 })).cursor;
    const [used, unused] = [await open(), await open()];
    await database.query("update points_in_time set total = $1, used_at = now() - interval '30 seconds'", [
      LIMITS.profilesInPoints / 2,
    ]);
    await search.profiles({ cursor: used });
    for (const cursor of [await open(), used]) expect((await search.profiles({ cursor })).items).toHaveLength(2);
    await refused(search.profiles({ cursor: unused }), "NOT_FOUND");
    expect(await count("point_parts")).toBe(2);
  });

  test("one that could never fit is refused, and no match is written", async () => {
    await populate(3);
    await world.database.exec("truncate point_parts");
    const limit = jest.replaceProperty(LIMITS as { profilesInPoints: number }, "profilesInPoints", 2);
    const opening = world.search.profiles({ limit: 1, keepAliveMinutes: 1 });
    await refused(opening, "INVALID_ARGUMENT").finally(() => limit.restore());
    expect(await bytesOfParts()).toBe(0);
  });

  if (engine !== "PGlite") return;
  test("the embedded database gets back the space of those that are gone", async () => {
    await populate(3);
    await world.search.profiles({ limit: 1, keepAliveMinutes: 1 });
    expect(await bytesOfParts()).toBeGreaterThan(0);
    await world.database.exec("delete from points_in_time");
    const later = jest.spyOn(performance, "now").mockReturnValue(performance.now() + 11_000);
    expect(await bytesOfParts().finally(() => later.mockRestore())).toBe(0);
  });
}
