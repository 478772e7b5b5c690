import type { Books, Ledger, Payment } from "./ledger";

export function ledgerInMemory(): Ledger {
  let start: number | null = null;
  const spent = new Map<string | null, bigint>();
  const payments = new Map<string, Payment>();
  // So that a request does not walk through all that is settled.
  const unsettled = new Map<string, Payment>();
  const byTurn = new Map<string, Payment[]>();

  function remove(key: string): void {
    const turn = payments.get(key)?.turn;
    if (turn === undefined) return;
    const others = (byTurn.get(turn) ?? []).filter((other) => other.key !== key);
    if (others.length > 0) byTurn.set(turn, others);
    else byTurn.delete(turn);
    payments.delete(key);
    unsettled.delete(key);
  }

  const books: Books = {
    periodStart: async () => start,
    spent: async (account) => spent.get(account) ?? 0n,
    payment: async (key) => payments.get(key) ?? null,
    inTurn: async (turn) => byTurn.get(turn) ?? [],
    unsettledOf: async (account) => [...unsettled.values()].filter((each) => each.account === account),
    dueBy: async (time, most) =>
      [...unsettled.values()]
        .filter(({ nextLook }) => Number(nextLook) <= time)
        .sort((a, b) => Number(a.nextLook) - Number(b.nextLook))
        .slice(0, most),
    async startPeriod(time, forgetBefore) {
      start = time;
      spent.clear();
      for (const { key, kind, bookedAt } of payments.values()) {
        if (kind !== "account" && bookedAt < forgetBefore) remove(key);
      }
    },
    add: async (account, units) => void spent.set(account, (spent.get(account) ?? 0n) + units),
    async put(payment) {
      remove(payment.key);
      payments.set(payment.key, payment);
      if (payment.nextLook !== null) unsettled.set(payment.key, payment);
      byTurn.set(payment.turn, [...(byTurn.get(payment.turn) ?? []), payment]);
    },
    remove: async (key) => remove(key),
  };

  let queue: Promise<unknown> = Promise.resolve();
  return {
    ...books,
    change(work) {
      const result = queue.then(() => work(books));
      queue = result.catch(() => undefined);
      return result;
    },
  };
}
