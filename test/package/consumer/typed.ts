import { type Address, createFindKit, FindKitError } from "findkit";
import { resolve } from "findkit/names";
import { startDevnet } from "findkit/testing";

export async function holder(): Promise<Address | null> {
  const alice = await (await startDevnet()).createAccount();
  await alice.kit.names.register({ name: "alice", maxAmount: "5" });
  // @ts-expect-error A payer must state the most they will pay.
  await alice.kit.names.register({ name: "alice" });
  // @ts-expect-error The result is not `any`, and may be null.
  const address: string = await alice.kit.names.resolve("alice");
  return resolve(createFindKit({ network: "mainnet" }).client, address);
}

// @ts-expect-error The codes are a closed set.
export const isUnknown = (error: unknown): boolean => error instanceof FindKitError && error.code === "NO_SUCH_CODE";
