import type { Address } from "../../values/address";
import type { Client } from "../client";

/** The FLOW that a payer's writes in flight have set aside, since a balance does not show them yet. */
export interface Holds {
  any(): boolean;
  /** In units of 0.00000001 FLOW. */
  total(): bigint;
  /** Resolves once one of them is over. */
  nextRelease(): Promise<void>;
  /** Sets an amount aside until the result is called. */
  add(amount: bigint): () => void;
}

interface Hold {
  amount: bigint;
  released: Promise<void>;
}

const byPayer = new Map<string, Set<Hold>>();

/** Call it before reading a balance. A write that ends during the read may or may not be in it, so it still counts. */
export function watchHolds(client: Client, payer: Address): Holds {
  const key = `${client.accessNode} ${payer}`;
  const inFlight = (): Hold[] => [...(byPayer.get(key) ?? [])];
  const earlier = inFlight();
  const all = (): Hold[] => [...new Set([...earlier, ...inFlight()])];
  return {
    any: () => all().length > 0,
    total: () => all().reduce((sum, { amount }) => sum + amount, 0n),
    nextRelease: () => Promise.race(all().map(({ released }) => released)),
    add: (amount) => hold(key, amount),
  };
}

function hold(key: string, amount: bigint): () => void {
  let announce = (): void => undefined;
  const entry = { amount, released: new Promise<void>((resolve) => (announce = resolve)) };
  byPayer.set(key, (byPayer.get(key) ?? new Set<Hold>()).add(entry));
  return () => {
    byPayer.get(key)?.delete(entry);
    if (byPayer.get(key)?.size === 0) byPayer.delete(key);
    announce();
  };
}
