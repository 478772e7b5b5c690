import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { openDatabase } from "../../../../src/services/indexer";
import { Turns } from "../../../../src/services/indexer/database/turns";
import { DATABASES, withPostgres } from "../../../support/postgres";
import { refused } from "../../../support/refused";

const ENDLESS = "with recursive up(n) as (select 1 union all select n from up) select count(*) from up";
const postgres = withPostgres();

describe.each(DATABASES)("on %s", (kind) => {
  let database;
  const kept = async () => (await database.query("select n from kept order by n")).map(({ n }) => n);
  beforeAll(async () => {
    database = await openDatabase(kind === "PGlite" ? {} : { url: await postgres() });
    await database.exec("create table kept (n int primary key)");
  });
  afterAll(() => database.close());

  test("a late query is stopped: what was committed stays, its own transaction goes, and the writer goes on", async () => {
    const writer = await database.lockWriter();
    await writer.transaction((sql) => sql.exec("insert into kept values (1)"));
    const late = async (sql) => {
      await sql.exec("insert into kept values (2)");
      const error = await sql.query(ENDLESS).catch((cause) => cause);
      await sql.exec("insert into kept values (3)").catch(() => undefined);
      throw error;
    };
    const stopped = refused(database.transaction(late, { timeout: 1000, yields: true }), "TIMEOUT");
    await writer.transaction((sql) => sql.exec("insert into kept values (4)"));
    await stopped;
    expect(await kept()).toEqual([1, 4]);
    await refused(database.lockWriter(), "DATABASE_LOCKED");
    await writer.release();
  });

  test("a transaction's queries share one deadline", async () => {
    const manyShort = async (sql) => {
      for (;;) await sql.query("select count(*) from generate_series(1, 10000)");
    };
    await refused(database.transaction(manyShort, { timeout: 300 }), "TIMEOUT");
  });

  test("values and errors come back as the pg driver gives them", async () => {
    const [row] = await database.query("select $1::timestamptz as at, 1::bigint as id, $2::text[] as tags", [
      new Date(5000),
      ["a"],
    ]);
    expect(row).toStrictEqual({ at: new Date(5000), id: "1", tags: ["a"] });
    await expect(database.query("select 1 / 0")).rejects.toMatchObject({ code: "22012", message: "division by zero" });
  });

  test("a query that outlives its transaction is refused", async () => {
    const sql = await database.transaction(async (inner) => inner);
    await refused(sql.exec("insert into kept values (9)"), "DATABASE_UNAVAILABLE");
  });
});

test("an embedded database that has lost its folder's lock writes no more", async () => {
  const directory = mkdtempSync(join(tmpdir(), "embedded-test-"));
  const database = await openDatabase({ directory });
  try {
    await refused(openDatabase({ directory }), "DATABASE_LOCKED");
    writeFileSync(join(directory, "lock"), "1\nanother-machine");
    await refused(database.exec("create table late (n int)"), "DATABASE_LOCKED");
  } finally {
    await database.close();
    rmSync(directory, { recursive: true });
  }
});

test("searches go last, and are refused when too many wait or one waits too long", async () => {
  const turns = new Turns(1, { queue: 2, wait: 50 });
  const order = [];
  const run = (name, yields) => turns.take(async () => order.push(name), { yields });
  const all = [run("first", true), run("second", true), run("third", true), run("write", false)];
  await Promise.all([...all, refused(run("too many", true), "DATABASE_UNAVAILABLE")]);
  expect(order).toEqual(["first", "write", "second", "third"]);

  const slow = turns.take(() => sleep(100));
  await refused(run("too late", true), "DATABASE_UNAVAILABLE");
  await slow;
  await run("afterwards", true);
  expect(order.slice(4)).toEqual(["afterwards"]);
});
