import { readCadence } from "../../../src/services/disk/cadenceFiles";
import { apply, plan, type PlanOptions } from "../../../src/tools/deploy";
import type { Devnet, TestAccount } from "../../../src/tools/testing";
import { fromUnits, toUnits } from "../../../src/values/amount";
import { withDevnet } from "../../support";
import { editedRelease, withFolder } from "./releases";

const folder = withFolder();
let net: Devnet;

withDevnet((started) => (net = started), { metering: "mainnet" });

/** Tops the account up to exactly what the plan needs, and applies it. */
async function deployOnNeeded(host: TestAccount, options: PlanOptions): Promise<void> {
  const { client } = host.kit;
  const { balance, needed } = (await plan(client, options)).funds;
  const amount = fromUnits(toUnits(needed) - toUnits(balance));
  await net.admin.kit.names.pay({ to: host.address, amount, token: "FLOW" });
  const exact = await plan(client, options);
  expect(exact.funds.balance).toBe(needed);

  const { receipts } = await apply(client, exact);
  expect(Math.max(...receipts.map(({ computation }) => computation))).toBeLessThan(5000);
  const fees = receipts.reduce((sum, { fee }) => sum + toUnits(fee), 0n);
  expect(toUnits(needed)).toBeLessThan(3n * fees);
  const after = await plan(client, options);
  expect(after).toMatchObject({ waves: [], setUp: [] });
  expect(toUnits(after.funds.needed)).toBeLessThan(toUnits("0.01"));
}

test("on mainnet's fees, exactly what is needed pays for an install, and for an upgrade of every contract", async () => {
  const host = await net.createAccount({ flow: "0", usd: null });
  await deployOnNeeded(host, { flowRate: "0.5", dollarToken: `A.${net.admin.address.slice(2)}.DevUSD.Vault` });
  const edit = (code: string): string => `${code}// changed\n`;
  const edits = readCadence("cadence/contracts").map(({ folder, name }) => [`${folder}/${name}`, edit] as const);
  await deployOnNeeded(host, { release: editedRelease(folder, Object.fromEntries(edits)) });
}, 180_000);
