import type { TestAccount } from "../../src/tools/testing";

export function usd(account: TestAccount): Promise<string> {
  return account.kit.tokens.balance({ user: account.address, token: "USD" });
}

export const DAY = 86_400;

export function later(date: Date, seconds: number): Date {
  return new Date(date.getTime() + seconds * 1000);
}

export async function collect<Item>(items: AsyncIterable<Item>): Promise<Item[]> {
  const all: Item[] = [];
  for await (const item of items) all.push(item);
  return all;
}
