import type { Built, Receipt, SendOptions } from "../../../src";
import type { Devnet, TestAccount } from "../../../src/tools/testing";
import { meterAsMainnet } from "../../../src/tools/testing/metering";
import { refused, withDevnet } from "../../support";

/** With this set, the tests print the figures of docs/limits.md. */
const PRINTS = process.env.FINDKIT_UNITS !== undefined;

let devnet: Devnet;

/** Makes the fixtures on the emulator's light weights, where they take fewer transactions, and then sets mainnet's. */
export function withMainnetWeights(setUp: (net: Devnet) => unknown): void {
  withDevnet(
    async (net) => {
      await setUp((devnet = net));
      await meterAsMainnet(net.kit.client, net.service.privateKey);
    },
    { metering: "emulator", flags: PRINTS ? ["--computation-reporting"] : [] },
  );
}

export function times<Item>(length: number, make: (n: number) => Item): Item[] {
  return Array.from({ length }, (_, n) => make(n));
}

/** The `n`th text of so many characters, each of four bytes. */
export function longest(characters: number, n = 0): string {
  return String.fromCodePoint(0x20000 + n).repeat(characters);
}

/** Slashes are what makes a URL dear to take apart. */
export function longestUrl(n = 0): string {
  return `ipfs://${`${longest(1, n)}/`.repeat(252)}x`;
}

/** The `n`th name of the greatest length. */
export function longName(n: number): string {
  return `user${String(n).padStart(12, "x")}`;
}

export function table<Value>(length: number, entry: (n: number) => [string, Value]): Record<string, Value> {
  return Object.fromEntries(times(length, entry));
}

/** Runs many builds of one write, `size` to a transaction. */
export async function sendEach(account: TestAccount, builds: Promise<Built>[], size = 50): Promise<Receipt["events"]> {
  const all = await Promise.all(builds);
  const [, imports, list, signer, body] = /^([^]*)transaction\(([^]*?)\) \{\s*prepare\(([^]*?)\) \{([^]*)\}\s*$/.exec(
    all[0].cadence,
  );
  const parameters = list.split(",").map((parameter) => /(\w+): (.*)/.exec(parameter));
  const cadence = `${imports}
    transaction(${parameters.map(([, name, type]) => `${name}List: [${type}]`).join()}) { prepare(${signer}) {
      let once = fun (${list}) {${body}
      for n, _ in ${parameters[0][1]}List { once(${parameters.map(([, name]) => `${name}List[n]`).join()}) }
    } }`;
  const events = [];
  for (let from = 0; from < all.length; from += size) {
    const some = all.slice(from, from + size);
    const args = parameters.map((_, at) => ({ type: "Array", value: some.map((built) => built.args[at]) }));
    events.push(...(await account.kit.send({ name: "each", cadence, args } as Built)).events);
  }
  return events;
}

export function dataOf(events: Receipt["events"], type: string) {
  return events.filter((event) => event.type === type).map(({ data }) => data as Record<string, never>);
}

function print(label: string, figure: unknown): void {
  if (PRINTS) process.stderr.write(`UNITS ${label}: ${figure}\n`);
}

/** Asserts that a write takes one transaction. */
export async function fits<Made extends Receipt>(label: string, write: Promise<Made>): Promise<Made> {
  const receipt = await write;
  print(label, (receipt as { parts?: Receipt[] }).parts?.map((part) => part.computation) ?? receipt.computation);
  expect(receipt).not.toHaveProperty("parts");
  return receipt;
}

type Call<Result> = (options: SendOptions) => Promise<Result>;

/** Asserts that a call takes at least so many transactions, and that the signer pays for no failed one. */
export async function pays<Result>(label: string, call: Call<Result>, atLeast = 1): Promise<Result> {
  const sent = new Set<string>();
  const result = await call({ onStatus: ({ transactionId }) => transactionId && sent.add(transactionId) });
  const receipts = await Promise.all([...sent].map((id) => devnet.kit.wait(id)));
  print(label, receipts.map(({ computation }) => computation).join(" + "));
  expect(receipts.length).toBeGreaterThanOrEqual(atLeast);
  return result;
}

export function splits<Result>(label: string, call: Call<Result>): Promise<Result> {
  return pays(label, call, 2);
}

/** Asserts that `count` items are refused with nothing sent, and that as many as the error names then succeed. */
export async function refusedFree<Made extends Receipt>(
  label: string,
  count: number,
  write: (count: number) => Promise<Made>,
): Promise<{ count: number; receipt: Made }> {
  const height = await devnet.kit.events.head();
  const error = await refused(write(count), "COMPUTE_LIMIT");
  expect(await devnet.kit.events.head()).toEqual(height);
  expect(error.message).toContain(`The first ${error.fits} fit`);
  const receipt = await write(error.fits);
  print(label, `${error.fits} fit, in ${receipt.computation}`);
  // Little of what would fit is refused.
  expect(receipt.computation * (1 + 1 / error.fits)).toBeGreaterThan(9000);
  return { count: error.fits, receipt };
}

/** Runs a read. Its figure is that of its dearest script. */
export async function reads<Result>(label: string, read: () => Promise<Result>): Promise<Result> {
  if (!PRINTS) return read();
  const report = async (): Promise<Record<string, { computation: number }>> =>
    (await (await fetch(`${devnet.adminUrl}/emulator/computationReport`)).json())["scripts"];
  const before = await report();
  const result = await read();
  const runs = Object.entries(await report()).filter(([id, run]) => JSON.stringify(run) !== JSON.stringify(before[id]));
  print(label, Math.max(...runs.map(([, { computation }]) => computation)));
  return result;
}
