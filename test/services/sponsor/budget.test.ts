import { type Database, openDatabase } from "../../../src/services/indexer";
import { END_IF_IDLE } from "../../../src/services/indexer/database/postgres";
import { type Booking, Budget } from "../../../src/services/sponsor/budget";
import { ledgerIn } from "../../../src/services/sponsor/ledger/inDatabase";
import { ledgerInMemory } from "../../../src/services/sponsor/ledger/inMemory";
import type { Ledger, Payment } from "../../../src/services/sponsor/ledger/ledger";
import type { Address } from "../../../src/values/address";
import { refused } from "../../support";
import { DATABASES, withPostgres } from "../../support/postgres";

const newPostgres = withPostgres();
const [ANN, BEN]: [Address, Address] = ["0x00000000000000a1", "0x00000000000000b2"];
const DAY = 86_400_000;
const LIMITS = { perAccount: 30n, total: 50n, period: DAY };

describe.each(["memory", ...DATABASES])("two budgets that share a ledger in %s", (place) => {
  const databases: Database[] = [];
  let sponsors = 0;
  let ledger: Ledger;
  let one: Budget, other: Budget;
  let spends: unknown[];

  beforeAll(async () => {
    if (place === "PGlite") databases.push(await openDatabase());
    if (place !== "PostgreSQL") return;
    const url = await newPostgres();
    databases.push(await openDatabase({ url }), await openDatabase({ url }));
  });
  // Each test is another sponsor in the same database, and must see nothing of the earlier ones.
  beforeEach(() => {
    const [first = ledgerInMemory(), second = first] = databases.map((each) => ledgerIn(each, `0x${sponsors}`));
    sponsors++;
    [ledger, spends] = [first, []];
    const budgetOn = (each: Ledger): Budget => new Budget(each, LIMITS, (spend) => void spends.push(spend));
    [one, other] = [budgetOn(first), budgetOn(second)];
  });
  afterEach(() => jest.restoreAllMocks());
  afterAll(() => Promise.all(databases.map((each) => each.close())));

  function book(budget: Budget, key: string, more: Partial<Booking> = {}): Promise<Payment> {
    const booking: Booking = { key, kind: "signature", account: ANN, turn: key, ids: [key], units: "10", ...more };
    return budget.book(booking, (books) => books.payment(key));
  }

  test("hold against bookings that race, for one account and for all", async () => {
    const race = async (account: Address): Promise<number> => {
      const all = Array.from({ length: 10 }, (_, at) => book(at % 2 ? one : other, `${account} ${at}`, { account }));
      return (await Promise.allSettled(all)).filter(({ status }) => status === "fulfilled").length;
    };
    expect([await race(ANN), await race(BEN)]).toEqual([3, 2]);
    await refused(book(one, "more", { account: null }), "BUDGET_SPENT");
  });

  test("book and settle the same thing once", async () => {
    const [payment] = await Promise.all([book(one, "a"), book(other, "a"), book(one, "a")]);
    expect(await other.left(ANN)).toMatchObject({ own: 20n, shared: 40n });
    await Promise.all([one, other].map((budget) => budget.settle(payment, { units: 4n, ran: true })));
    await one.release(payment);
    expect(await other.left(ANN)).toMatchObject({ own: 26n, shared: 46n });
    expect(spends).toEqual([{ kind: "signature", amount: "0.00000004" }]);
  });

  test("give back what was booked for a turn that another transaction took", async () => {
    const [winner] = await Promise.all([
      book(one, "a", { turn: "t" }),
      book(other, "b", { turn: "t" }),
      book(one, "c"),
    ]);
    await other.settle(winner, { units: 4n, ran: true });
    expect((await one.left(ANN)).own).toBe(16n);
    expect((await ledger.unsettledOf(ANN)).map(({ key }) => key)).toEqual(["c"]);
    expect([await ledger.dueBy(Date.now()), await ledger.dueBy(Date.now() + DAY, 5)]).toMatchObject([
      [],
      [{ key: "c" }],
    ]);
  });

  test("hold 16 open bookings of one account, however small", async () => {
    const tiny = (key: string, account = ANN): Promise<Payment> => book(one, key, { units: "1", account });
    const first = await tiny("first");
    await Promise.all(Array.from({ length: 15 }, (_, at) => tiny(`${at}`)));
    expect((await refused(tiny("more"), "BUDGET_SPENT")).message).toMatch(/16 sponsored transactions/);
    await Promise.all([tiny("first"), tiny("another's", BEN)]);
    await one.release(first);
    await tiny("more");
  });

  if (place !== "memory") {
    test("let go of an idle lock, except in PGlite, which has one session", async () => {
      const set = await databases[0]?.transaction((sql) => sql.query(END_IF_IDLE));
      expect(set).toHaveLength(place === "PGlite" ? 0 : 1);
    });
  }

  test("start each period afresh, and remember only accounts for good", async () => {
    const late = await book(one, "late");
    await book(one, "account", { kind: "account", account: null });
    const now = jest.spyOn(Date, "now").mockReturnValue(late.period + DAY);
    await book(other, "next");
    await one.settle(late, { units: 1n, ran: true });
    expect(await one.left(ANN)).toMatchObject({ own: 20n, shared: 40n });
    now.mockReturnValue(late.period + 2 * DAY);
    await book(other, "last");
    expect([await ledger.payment("late"), await ledger.payment("account")]).toMatchObject([null, { key: "account" }]);
  });
});
