import { resolveImports, type Receipt } from "findkit";
import { type Devnet, type DevnetOptions, startDevnet, type TestAccount } from "findkit/testing";

export const USD = "signer.storage.borrow<auth(FungibleToken.Withdraw) &DevUSD.Vault>(from: /storage/devUsdVault)!";
export const RENT =
  "signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)";

export async function onDevnet<Result>(
  options: DevnetOptions,
  work: (net: Devnet) => Promise<Result>,
): Promise<Result> {
  const net = await startDevnet(options);
  try {
    return await work(net);
  } finally {
    await net.stop();
  }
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

/** Runs `statement` for each `n` from `from` up to `to`, `step` to a transaction. */
export async function repeat(
  account: TestAccount,
  { from = 0, to, step, auth }: { from?: number; to: number; step: number; auth: string },
  statement: string,
): Promise<Receipt[]> {
  const { contracts } = account.kit.client;
  const used = Object.keys(contracts).filter((name) => new RegExp(`\\b${name}\\b`).test(auth + statement));
  const receipts: Receipt[] = [];
  for (let start = from; start < to; start += step) {
    const code = `${used.map((name) => `import "${name}"`).join("\n")}
      transaction { prepare(signer: auth(Storage, Capabilities, ${auth}) &Account) {
        var n = ${start}
        while n < ${Math.min(start + step, to)} { ${statement}; n = n + 1 }
      } }`;
    receipts.push(await account.kit.send({ name: "bench", cadence: resolveImports(code, contracts), args: [] }));
  }
  return receipts;
}
