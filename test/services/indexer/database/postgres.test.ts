import { Pool } from "pg";
import { openDatabase } from "../../../../src/services/indexer";
import { migrate } from "../../../../src/services/indexer/database/migrate";
import { MIGRATIONS } from "../../../../src/services/indexer/database/schema";
import { ledgerIn } from "../../../../src/services/sponsor/ledger/inDatabase";
import { DATABASES, withPostgres } from "../../../support/postgres";
import { refused } from "../../../support/refused";

const postgres = withPostgres();
const select = (sql) => sql.query("select 1 as one");

(DATABASES.includes("PostgreSQL") ? describe : describe.skip)("PostgreSQL", () => {
  let url, database;
  beforeAll(async () => (database = await openDatabase({ url: (url = await postgres()) })));
  afterAll(() => database.close());

  test("a restart costs the writer its lock, which it can take again", async () => {
    const writer = await database.lockWriter();
    const underWay = refused(database.query("select pg_sleep(20)"), "DATABASE_UNAVAILABLE");
    await postgres.restart(async () => {
      await underWay;
      await refused(writer.transaction(select), "DATABASE_UNAVAILABLE");
      await refused(database.lockWriter(), "DATABASE_UNAVAILABLE");
      await refused(select(database), "DATABASE_UNAVAILABLE");
    });
    await refused(writer.transaction(select), "DATABASE_UNAVAILABLE");
    const next = await database.lockWriter();
    await writer.release();
    await writer.release();
    await refused(database.lockWriter(), "DATABASE_LOCKED");
    expect(await next.transaction(select)).toEqual([{ one: 1 }]);
    await next.release();
  });

  test("a connection that fails between its opening and its loan is an outage, and no crash", async () => {
    const connect = Pool.prototype.connect;
    jest.spyOn(Pool.prototype, "connect").mockImplementationOnce(async function (this: Pool) {
      const client = await connect.call(this);
      client.emit("error", new Error("terminating connection"));
      return client;
    });
    await refused(select(database), "DATABASE_UNAVAILABLE");
    expect(await select(database)).toEqual([{ one: 1 }]);
  });

  test("a server that has fallen silent is given up on", async () => {
    const silenced = async (sql) => {
      const [{ pid }] = await sql.query("select pg_backend_pid() as pid");
      process.kill(pid, "SIGSTOP");
      await select(sql).finally(() => process.kill(pid, "SIGCONT"));
    };
    await refused(database.transaction(silenced, { timeout: 1000 }), "TIMEOUT");
    expect(await select(database)).toEqual([{ one: 1 }]);
  });

  test.each([
    ["the sponsor's ledger", (each) => ledgerIn(each, "0x01").change((books) => books.periodStart())],
    ["the migrations", (each) => migrate(each, MIGRATIONS)],
  ])("a process that freezes with the lock of %s loses it, and lives on", async (_, locking) => {
    const freezing = (work) => async (sql) => {
      await work(sql);
      expect(await sql.query("show idle_in_transaction_session_timeout")).toEqual([
        { idle_in_transaction_session_timeout: "10s" },
      ]);
      await sql.exec("set local idle_in_transaction_session_timeout = 50");
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 500);
      await sql.query("select pg_sleep(0)");
    };
    const frozen = { ...database, transaction: (work, options) => database.transaction(freezing(work), options) };
    await refused(locking(frozen), "DATABASE_UNAVAILABLE");
    await locking(database);
  });

  test("closing does not wait for a writer that was never released", async () => {
    const other = await openDatabase({ url });
    const writer = await other.lockWriter();
    await other.close();
    await refused(writer.transaction(select), "DATABASE_UNAVAILABLE");
  });
});
