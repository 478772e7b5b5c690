import { join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { type Command, Option } from "commander";
import { type Lock, tryLock } from "../../../services/disk/lock";
import { FindKitError, invalid } from "../../../values/error";
import { type Devnet, type Metering, seedDemo, startDevnet, type TestAccount } from "../../testing";
import { holdsSave, prepareSave } from "../../testing/saves";
import { checkConfigFolder, writeConfig } from "../config/devnetConfig";
import type { Context } from "../context";
import { examples } from "../terminal/help";
import { outline } from "../terminal/output";

interface DevnetFlags {
  demo: boolean;
  wallet: boolean;
  metering?: Metering;
  dir?: string;
  configOut?: string;
}

const AN_HOUR_MS = 3_600_000;

export function register(program: Command, context: Context): void {
  program
    .command("devnet")
    .description("run a private chain with the contracts, demo data and Flow's dev wallet, until Ctrl-C")
    .option("--no-demo", "leave out the demo data")
    .option("--no-wallet", "leave out the dev wallet, which listens on every interface")
    .addOption(
      new Option("--metering <kind>", "whose weights and fees (default: emulator, or those saved in --dir)").choices([
        "emulator",
        "mainnet",
      ]),
    )
    .option("--dir <folder>", "save the chain there on exit, and reopen it from there")
    .option("--config-out <folder>", "write a flow.json, key files and findkit.json for the other commands")
    .addHelpText("after", examples("devnet --dir .devnet --config-out dev", "whois alice -f dev/flow.json"))
    .action(async (flags: DevnetFlags) => {
      const [dir, configOut] = [flags.dir, flags.configOut].map((path) =>
        path === undefined ? undefined : resolve(context.io.cwd, path),
      );
      if (configOut !== undefined) checkConfigFolder(configOut);
      const lock = dir === undefined ? undefined : await claim(dir);
      try {
        await serve(context, { ...flags, dir, configOut });
      } catch (error) {
        const { signal } = context.io;
        throw signal?.aborted && error === signal.reason
          ? new FindKitError("ABORTED", "Stopped while starting.")
          : error;
      } finally {
        lock?.release();
      }
    });
}

/** Of two devnets on one folder, the last to stop would discard the other's save. */
async function claim(dir: string): Promise<Lock> {
  await prepareSave(dir);
  const lock = tryLock(join(dir, "devnet.lock"));
  if (lock === null) throw invalid(`Another devnet is running on ${dir}. Stop it, or choose another folder.`);
  return lock;
}

async function serve({ io, output }: Context, flags: DevnetFlags): Promise<void> {
  const { demo, wallet, metering, dir, configOut } = flags;
  const from = dir !== undefined && holdsSave(dir) ? dir : undefined;
  output.note(from === undefined ? "Starting a new chain" : `Reopening ${from}`);
  const net = await startDevnet({
    from,
    metering,
    env: io.env,
    signal: io.signal,
    onProgress: (line) => output.note(line),
  });
  try {
    if (demo && from === undefined) {
      output.note("Adding the demo data");
      await seedDemo(net);
    }
    const discovery = wallet ? (await net.startWallet()).discovery : null;
    if (wallet) output.warn("The dev wallet listens on every interface, and serves this chain's throwaway key.");
    const named = await namedAccounts(net);
    if (configOut !== undefined) await writeConfig(configOut, net, named);
    const summary = {
      accessNode: net.accessNode,
      metering: net.metering,
      discovery,
      config: configOut === undefined ? null : join(configOut, "flow.json"),
      accounts: Object.fromEntries([...named].map(([name, { address }]) => [name, address])),
    };
    output.result({ ...summary, contracts: net.contracts }, outline(summary));
    output.note(
      `The contracts are in the account "admin". Press Ctrl-C to ${dir === undefined ? "stop" : "save and stop"}.`,
    );
    // The timer keeps Node alive, which a devnet does not.
    while (!io.signal?.aborted) await sleep(AN_HOUR_MS, null, { signal: io.signal }).catch(() => undefined);
    await net.stop({ saveTo: dir });
    if (dir !== undefined) output.note(`Saved to ${dir}`);
  } finally {
    await net.stop();
  }
}

/** Each goes by its primary name, or else by its place. */
async function namedAccounts(net: Devnet): Promise<Map<string, TestAccount>> {
  const named = new Map([
    ["emulator-account", net.service],
    ["admin", net.admin],
  ]);
  const accounts = net.accounts();
  const names = await net.kit.names.reverseLookupMany(accounts.map(({ address }) => address));
  accounts.forEach((account, at) => {
    const name = names[at];
    named.set(name && !named.has(name) ? name : `account_${at + 1}`, account);
  });
  return named;
}
