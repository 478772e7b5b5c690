import { FindKitError, messageOf } from "../../../values/error";
import { type Environment, type ToolchainContext, type ToolchainOptions, withDefaults } from "../options";
import { downloadFlowCli, findDownloaded, FLOW_CLI_VERSION } from "./download";
import { buildKey, buildTool, EMULATOR, findBuilt, findGo, LINTER } from "./goBuild";
import { identify } from "./identify";
import { findPrograms } from "./programs";

export interface EmulatorCommand {
  command: string;
  /** What comes before the emulator's own flags. */
  args: string[];
  /** Identifies the binary, and is safe to use in a cache key. */
  version: string;
}

/**
 * Finds an emulator or installs one. In order: FINDKIT_EMULATOR, the cache, a Flow CLI on PATH, a build of the
 * pinned Go module, a download of the pinned Flow CLI.
 */
export async function ensureEmulator(options: ToolchainOptions = {}): Promise<EmulatorCommand> {
  const context = withDefaults(options);
  context.signal?.throwIfAborted();
  return (
    (await fromSetting(context)) ??
    fromCache(context.env) ??
    (await fromPath(context)) ??
    (await fromSource(context)) ??
    flowCli(await downloadFlowCli(context), FLOW_CLI_VERSION)
  );
}

/** Returns the path of the Cadence linter, building it into the cache if it is not there. */
export async function ensureLinter(options: ToolchainOptions = {}): Promise<string> {
  const context = withDefaults(options);
  const cached = findBuilt(LINTER, context.env);
  if (cached !== null) return cached;
  const go = await findGo(context);
  if (go === null) {
    throw new FindKitError(
      "EMULATOR_UNAVAILABLE",
      "The Cadence linter is built from source. Put Go 1.26 and a C compiler on PATH.",
    );
  }
  return buildTool(LINTER, go, context);
}

async function fromSetting(context: ToolchainContext): Promise<EmulatorCommand | null> {
  const setting = context.env.FINDKIT_EMULATOR;
  if (!setting) return null;
  const unusable = (reason: string): FindKitError =>
    new FindKitError(
      "EMULATOR_UNAVAILABLE",
      `FINDKIT_EMULATOR is "${setting}", which ${reason}. ` +
        `Point it at a Flow emulator or a Flow CLI ${FLOW_CLI_VERSION} or later, or unset it to have one installed.`,
    );

  const [command] = findPrograms(setting, context.env);
  if (command === undefined) throw unusable("is not an executable file");
  const identity = await identify(command, context);
  if (identity === null) throw unusable("answers as neither an emulator nor the Flow CLI");
  if (identity.kind === "emulator") return { command, args: [], version: `emulator-${identity.version}` };
  if (!isRecentEnough(identity.version)) throw unusable(`is Flow CLI ${identity.version}`);
  return flowCli(command, identity.version);
}

function fromCache(env: Environment): EmulatorCommand | null {
  const built = findBuilt(EMULATOR, env);
  if (built !== null) return pinnedEmulator(built);
  const downloaded = findDownloaded(env);
  return downloaded === null ? null : flowCli(downloaded, FLOW_CLI_VERSION);
}

async function fromPath(context: ToolchainContext): Promise<EmulatorCommand | null> {
  for (const command of findPrograms("flow", context.env)) {
    const identity = await identify(command, context);
    if (identity?.kind !== "flow-cli") continue;
    if (isRecentEnough(identity.version)) return flowCli(command, identity.version);
    context.onProgress(`Skipping ${command}: it is Flow CLI ${identity.version}, and ${FLOW_CLI_VERSION} is needed`);
  }
  return null;
}

async function fromSource(context: ToolchainContext): Promise<EmulatorCommand | null> {
  const go = await findGo(context);
  if (go === null) return null;
  try {
    return pinnedEmulator(await buildTool(EMULATOR, go, context));
  } catch (error) {
    context.signal?.throwIfAborted();
    // An old or broken Go must not leave the user worse off than having none.
    context.onProgress(`${messageOf(error)}\nTrying the Flow CLI release instead.`);
    return null;
  }
}

/** Earlier releases lack flags that we pass, or have a Cadence that the contracts are not tested on. */
function isRecentEnough(version: string): boolean {
  return /^\d+\.\d+\.\d+/.test(version) && version.localeCompare(FLOW_CLI_VERSION, "en", { numeric: true }) >= 0;
}

function pinnedEmulator(command: string): EmulatorCommand {
  return { command, args: [], version: buildKey(EMULATOR) };
}

function flowCli(command: string, version: string): EmulatorCommand {
  return {
    command,
    args: ["emulator", "--skip-version-check"],
    version: `flow-cli-${version.replace(/[^\w.-]/g, "-")}`,
  };
}
