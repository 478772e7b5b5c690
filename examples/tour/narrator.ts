import type { Devnet, TestAccount } from "findkit/testing";

export interface Stage {
  net: Devnet;
  alice: TestAccount;
  bob: TestAccount;
}

export function chapter(title: string): void {
  console.log(`\n${title}`);
}

export function say(line: string): void {
  console.log(`  ${line}`);
}

export function day(date: Date | null): string {
  return date?.toISOString().slice(0, 10) ?? "never";
}
