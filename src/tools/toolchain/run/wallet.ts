import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { FindKitError } from "../../../values/error";
import { isDownloaded } from "../install/download";
import { buildTool, findBuilt, findGo, WALLET } from "../install/goBuild";
import { ensureEmulator } from "../install/locate";
import { type ToolchainContext, type ToolchainOptions, withDefaults } from "../options";
import { withoutFlowSettings } from "./emulatorSettings";
import { withoutCrashReports, withoutUsageReports } from "./flowCliPrivacy";
import { LOOPBACK, pickPorts } from "./ports";
import { failure, Workspace } from "./workspace";

export interface WalletSettings extends ToolchainOptions {
  accessNode: string;
  /** The emulator's service account. The wallet hands its key to anyone who asks. */
  account: { address: string; privateKey: string; publicKey: string };
}

export interface DevWallet {
  url: string;
  /** For `wallet.discovery` of a kit, or FCL's `discovery.wallet`. */
  discovery: string;
  /** Safe to repeat. The wallet also ends with its devnet, and with the process. */
  stop(): Promise<void>;
}

type Launch = (workspace: Workspace, port: number) => unknown;

const PORT_ATTEMPTS = 3;
const POLL_MS = 20;
const START_WITHIN_MS = 30_000;

/** Starts Flow's dev wallet. It does not keep Node alive, and never outlives it. */
export async function startWalletServer(settings: WalletSettings): Promise<DevWallet> {
  const launch = await launcherFor(settings, withDefaults(settings));
  const workspace = new Workspace();
  try {
    for (let attempt = 0; attempt < PORT_ATTEMPTS; attempt++) {
      await workspace.end("SIGKILL");
      const { rest: port } = await pickPorts();
      const url = `http://${LOOPBACK}:${port}`;
      await launch(workspace, port);
      if (await becomesReady(workspace, url, settings)) {
        let stopped: Promise<void> | undefined;
        return { url, discovery: `${url}/fcl/authn`, stop: () => (stopped ??= workspace.dispose()) };
      }
    }
    throw failure(`The dev wallet did not start (${workspace.ending ?? "no answer"}).`, workspace);
  } catch (error) {
    await workspace.dispose();
    throw error;
  }
}

async function launcherFor({ accessNode, account }: WalletSettings, context: ToolchainContext): Promise<Launch> {
  const emulator = await ensureEmulator(context);
  const env = withoutFlowSettings(context.env);
  if (emulator.version.startsWith("flow-cli-")) {
    return async (workspace, port) => {
      const accounts = { "emulator-account": { address: account.address, key: account.privateKey } };
      const config = JSON.stringify({ networks: { emulator: `${LOOPBACK}:3569` }, accounts });
      await writeFile(join(workspace.directory, "flow.json"), config, { mode: 0o600 });
      const flags = ["--skip-version-check", `--port=${port}`, `--emulator-host=${accessNode}`];
      const isOurs = isDownloaded(emulator.command, context.env);
      const settings = isOurs ? await withoutUsageReports(env, workspace.directory) : env;
      workspace.run(emulator.command, ["dev-wallet", ...flags], withoutCrashReports(settings));
    };
  }
  const binary = findBuilt(WALLET, context.env) ?? (await buildWallet(context));
  return (workspace, port) =>
    workspace.run(binary, [], {
      ...env,
      WALLET_PORT: String(port),
      WALLET_ADDRESS: account.address,
      WALLET_PRIVATE_KEY: account.privateKey,
      WALLET_PUBLIC_KEY: account.publicKey,
      WALLET_ACCESS_NODE: accessNode,
    });
}

async function buildWallet(context: ToolchainContext): Promise<string> {
  const go = await findGo(context);
  if (go !== null) return buildTool(WALLET, go, context);
  const message = "The dev wallet needs Go 1.26 and a C compiler on PATH, or a Flow CLI in FINDKIT_EMULATOR.";
  throw new FindKitError("EMULATOR_UNAVAILABLE", message);
}

/** It must name our node: another devnet's wallet may have got to the port first. */
function becomesReady(workspace: Workspace, url: string, { accessNode, signal }: WalletSettings): Promise<boolean> {
  const isReady = (): Promise<true | null> =>
    fetch(`${url}/api`, { signal: AbortSignal.timeout(2000) })
      .then((response) => response.json() as Promise<{ flowAccessNode?: string }>)
      .then((config) => config.flowAccessNode === accessNode || null)
      .catch(() => null);
  return workspace.becomesReady(isReady, { within: START_WITHIN_MS, every: POLL_MS, signal });
}
