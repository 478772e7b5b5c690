import { toUnits } from "../../src";
import type { Devnet, TestAccount } from "../../src/tools/testing";
import { rawScript } from "./cadence";

/** Asserts that the FLOW charged to `payers` for a step covers what it adds to the contract account. */
export async function expectStoragePaid(
  net: Devnet,
  payers: TestAccount[],
  step: () => Promise<unknown>,
): Promise<void> {
  async function ledger() {
    const script = `let account = getAccount(${net.admin.address}); return [account.storage.used, account.balance]`;
    const [used, balance] = (await rawScript(net.kit, script)) as [string, string];
    const credits = await Promise.all(payers.map((payer) => net.kit.rent.credit(payer.address)));
    // One unit of FLOW holds one byte.
    return { used: BigInt(used), paid: credits.reduce((rest, credit) => rest - toUnits(credit), toUnits(balance)) };
  }
  const before = await ledger();
  await step();
  const after = await ledger();
  expect(after.paid - before.paid).toBeGreaterThanOrEqual(after.used - before.used);
}
