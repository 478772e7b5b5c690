import type { Address } from "../../../values/address";
import type { Database, Sql } from "../../indexer/database/database";
import { END_IF_IDLE } from "../../indexer/database/postgres";
import type { Books, Ledger, Payment } from "./ledger";

/** With the sponsor's address it makes a lock that nothing else in the database takes. */
const LEDGER_LOCK = 6_614_003;
const EVERYONE = "";

/** Shared by all processes that pay from the account `sponsor`. */
export function ledgerIn(database: Database, sponsor: Address): Ledger {
  return {
    ...booksOf(database, sponsor),
    change: (work) =>
      database.transaction(async (sql) => {
        // Under a stricter default, what is read would be from before the wait for the lock.
        await sql.exec(`set transaction isolation level read committed; ${END_IF_IDLE}`);
        await sql.query("select pg_advisory_xact_lock($1, hashtext($2))", [LEDGER_LOCK, sponsor]);
        return work(booksOf(sql, sponsor));
      }),
  };
}

function booksOf(sql: Sql, sponsor: Address): Books {
  const run = <Row>(text: string, ...params: unknown[]): Promise<Row[]> => sql.query<Row>(text, [sponsor, ...params]);
  const paymentsWhere = async (condition: string, ...params: unknown[]): Promise<Payment[]> => {
    const text = `select payment from sponsor_payments where sponsor = $1 and ${condition}`;
    return (await run<{ payment: Payment }>(text, ...params)).map(({ payment }) => payment);
  };
  return {
    async periodStart() {
      const [row] = await run<{ started_at: string }>("select started_at from sponsor_periods where sponsor = $1");
      return row === undefined ? null : Number(row.started_at);
    },
    async spent(account) {
      const text = "select units from sponsor_spending where sponsor = $1 and account = $2";
      const [row] = await run<{ units: string }>(text, account ?? EVERYONE);
      return BigInt(row?.units ?? 0);
    },
    payment: async (key) => (await paymentsWhere("key = $2", key))[0] ?? null,
    inTurn: (turn) => paymentsWhere("turn = $2", turn),
    unsettledOf: (account) => paymentsWhere("account = $2 and next_look is not null", account),
    dueBy: (time, most) => paymentsWhere("next_look <= $2 order by next_look limit $3", time, most ?? null),
    async startPeriod(start, forgetBefore) {
      await run(
        "insert into sponsor_periods values ($1, $2) on conflict (sponsor) do update set started_at = $2",
        start,
      );
      await run("delete from sponsor_spending where sponsor = $1");
      await run(
        "delete from sponsor_payments where sponsor = $1 and kind <> 'account' and booked_at < $2",
        forgetBefore,
      );
    },
    async add(account, units) {
      const text = `insert into sponsor_spending values ($1, $2, $3)
        on conflict (sponsor, account) do update set units = sponsor_spending.units + excluded.units`;
      await run(text, account ?? EVERYONE, String(units));
    },
    async put(payment) {
      const { key, kind, account, turn, bookedAt, nextLook } = payment;
      const text = `insert into sponsor_payments values ($1, $2, $3::text::jsonb, $4, $5, $6, $7, $8)
        on conflict (sponsor, key) do update set payment = excluded.payment, turn = $6, booked_at = $7, next_look = $8`;
      await run(text, key, JSON.stringify(payment), kind, account, turn, bookedAt, nextLook);
    },
    remove: async (key) => void (await run("delete from sponsor_payments where sponsor = $1 and key = $2", key)),
  };
}
