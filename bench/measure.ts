import { createFlowClient } from "@onflow/fcl";
import { resolveImports, type Receipt } from "findkit";
import { type Devnet, type DevnetOptions, startDevnet, type TestAccount } from "findkit/testing";
import { MAX_COMPUTE } from "../src/values/compute";

export const USD = "signer.storage.borrow<auth(FungibleToken.Withdraw) &DevUSD.Vault>(from: /storage/devUsdVault)!";
export const RENT =
  "signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)";

/** How many followers, orders, reactions, thoughts or NFTs count as many. A multiple of 50. */
export const MANY = Number(process.env.FINDKIT_BENCH_SIZE ?? 2000);
if (!(MANY > 50 && MANY % 50 === 0)) throw new Error("FINDKIT_BENCH_SIZE must be a multiple of 50, from 100 up.");

export const REPORTING = { flags: ["--computation-reporting"] };

/** Three quarters of a transaction's 9,999, since a step costs more as the chain fills. */
const UNITS_A_BATCH = 7500;
const FIRST_BATCH = 5;

/** What a write took. */
export type Cost = Pick<Receipt, "computation" | "fee">;

/** On mainnet's weights and fees, unless `options` says otherwise. */
export async function onDevnet<Result>(
  options: DevnetOptions,
  work: (net: Devnet) => Promise<Result>,
): Promise<Result> {
  const net = await startDevnet({ metering: "mainnet", ...options });
  try {
    return await work(net);
  } finally {
    await net.stop();
  }
}

/** FCL as a dapp without findkit would use it. */
export function plainFcl(accessNode: string): ReturnType<typeof createFlowClient> {
  return createFlowClient({ accessNodeUrl: accessNode, computeLimit: MAX_COMPUTE });
}

export async function milliseconds(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The median of each timing. They take turns, so that a busy moment hits both alike. */
export async function medians(
  rounds: number,
  first: () => Promise<number>,
  second: () => Promise<number>,
): Promise<[number, number]> {
  const pairs: [number, number][] = [];
  for (let round = 0; round < rounds; round++) pairs.push([await first(), await second()]);
  const median = (side: 0 | 1): number => pairs.map((pair) => pair[side]).sort((a, b) => a - b)[rounds >> 1] ?? NaN;
  return [median(0), median(1)];
}

/** The compute units of the scripts that `read` runs. The devnet needs `--computation-reporting`. */
export async function scriptUnits(net: Devnet, read: () => Promise<unknown>): Promise<number> {
  const report = async (): Promise<Record<string, { computation: number }>> => {
    const response = await fetch(`${net.adminUrl}/emulator/computationReport`);
    return ((await response.json()) as { scripts: Record<string, { computation: number }> }).scripts;
  };
  const before = await report();
  await read();
  // The report has one entry for each script's code, which holds its latest run.
  const changed = Object.entries(await report()).filter(
    ([id, run]) => JSON.stringify(run) !== JSON.stringify(before[id]),
  );
  if (changed.length === 0) throw new Error("The emulator reported no new script run");
  return changed.reduce((sum, [, run]) => sum + run.computation, 0);
}

interface Loop {
  from?: number;
  to: number;
  auth: string;
}

/** Runs `statement` for each `n` from `from` up to `to`, as many to a transaction as fit, and at most `most`. */
export async function repeat(account: TestAccount, options: Loop & { most: number }, statement: string): Promise<void> {
  let size = FIRST_BATCH;
  for (let from = options.from ?? 0; from < options.to;) {
    const to = Math.min(from + size, options.to);
    const { computation } = await loop(account, { from, to, auth: options.auth }, statement);
    size = Math.min(options.most, Math.ceil((UNITS_A_BATCH * (to - from)) / computation));
    from = to;
  }
}

/** The same, in one transaction. */
export function loop(account: TestAccount, { from = 0, to, auth }: Loop, statement: string): Promise<Receipt> {
  const { contracts } = account.kit.client;
  const used = Object.keys(contracts).filter((name) => new RegExp(`\\b${name}\\b`).test(auth + statement));
  const code = `${used.map((name) => `import "${name}"`).join("\n")}
    transaction { prepare(signer: auth(Storage, Capabilities, ${auth}) &Account) {
      var n = ${from}
      while n < ${to} { ${statement}; n = n + 1 }
    } }`;
  return account.kit.send({ name: "bench", cadence: resolveImports(code, contracts), args: [] });
}
