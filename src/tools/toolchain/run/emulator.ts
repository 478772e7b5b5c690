import { clearTimeout, setTimeout } from "node:timers";
import { FindKitError, messageOf } from "../../../values/error";
import { isDownloaded } from "../install/download";
import { type EmulatorCommand, ensureEmulator } from "../install/locate";
import { copyDatabase, prepareDatabase } from "./database";
import { emulatorEnvironment, emulatorFlags, type EmulatorOptions, validate } from "./emulatorSettings";
import { withoutUsageReports } from "./flowCliPrivacy";
import { type EmulatorPorts, LOOPBACK, pickPorts } from "./ports";
import { stopOnce } from "./stopOnce";
import { failure, Workspace } from "./workspace";

export type { EmulatorOptions };

export interface RunningEmulator {
  /** The URL of the REST API. */
  accessNode: string;
  adminUrl: string;
  /** Ends the emulator and removes its files, after copying the chain to `saveTo` if given. Safe to repeat. */
  stop(options?: { saveTo?: string }): Promise<void>;
}

const PORT_ATTEMPTS = 5;
const POLL_MS = 4;
const START_WITHIN_MS = 120_000;
const SHUT_DOWN_WITHIN_MS = 15_000;
// It dies of the signal on Windows, and just after starting, before it has a handler.
const CLEAN_ENDINGS: (string | null)[] = ["status 0", "SIGTERM"];
const PORT_TAKEN = /address already in use|only one usage of each socket address/i;

/** Starts an emulator that shares nothing with any other. It does not keep Node alive, and never outlives it. */
export async function startEmulator(options: EmulatorOptions): Promise<RunningEmulator> {
  validate(options);
  const emulator = await ensureEmulator(options);
  let workspace: Workspace | undefined;
  try {
    workspace = new Workspace();
    const ports = await launch(emulator, workspace, options);
    return {
      accessNode: `http://${LOOPBACK}:${ports.rest}`,
      adminUrl: `http://${LOOPBACK}:${ports.admin}`,
      stop: stopOnce({ blockTime: options.blockTime, end: stop.bind(null, workspace) }),
    };
  } catch (cause) {
    await workspace?.dispose();
    options.signal?.throwIfAborted();
    if (cause instanceof FindKitError) throw cause;
    throw new FindKitError(
      "EMULATOR_FAILED",
      `Could not prepare the emulator (${messageOf(cause)}). It needs a writable temporary folder and loopback ports.`,
      { cause },
    );
  }
}

async function launch(
  emulator: EmulatorCommand,
  workspace: Workspace,
  options: EmulatorOptions,
): Promise<EmulatorPorts> {
  const database = await prepareDatabase(workspace.directory, options);
  const usual = emulatorEnvironment(options);
  const isOurs = isDownloaded(emulator.command, options.env ?? process.env);
  const env = isOurs ? await withoutUsageReports(usual, workspace.directory) : usual;
  for (let attempt = 1; ; attempt++) {
    const ports = await pickPorts();
    workspace.run(emulator.command, [...emulator.args, ...emulatorFlags(options, ports, database)], env);
    if (await becomesReady(workspace, options.signal)) return ports;

    if (attempt === PORT_ATTEMPTS || !PORT_TAKEN.test(workspace.readLog())) {
      const outcome = workspace.ending ?? `no answer in ${START_WITHIN_MS / 1000} s`;
      const remedy = "Check the flags and FINDKIT_EMULATOR, or delete findkit's cache to install afresh.";
      throw failure(`${emulator.command} did not start (${outcome}). ${remedy}`, workspace);
    }
    await workspace.end("SIGKILL");
  }
}

/**
 * Goes by the emulator's own log, where each server reports once its port is bound.
 * An answer on the port could come from another process that got there first.
 */
function becomesReady(workspace: Workspace, signal: AbortSignal | undefined): Promise<boolean> {
  const isReady = (): boolean | null => {
    const log = workspace.readLog();
    if (PORT_TAKEN.test(log)) return false;
    return ["gRPC", "REST API", "admin"].every((server) => log.includes(`Started ${server} server`)) || null;
  };
  return workspace.becomesReady(isReady, { within: START_WITHIN_MS, every: POLL_MS, signal });
}

async function stop(workspace: Workspace, saveTo: string | undefined): Promise<void> {
  try {
    if (saveTo !== undefined) await save(workspace, saveTo);
  } finally {
    await workspace.dispose();
  }
}

async function save(workspace: Workspace, saveTo: string): Promise<void> {
  const crashed = workspace.ending !== null;
  const timer = setTimeout(() => void workspace.end("SIGKILL"), SHUT_DOWN_WITHIN_MS);
  await workspace.end("SIGTERM");
  clearTimeout(timer);
  // An emulator that was cut off may have written half a block.
  if (crashed || !CLEAN_ENDINGS.includes(workspace.ending)) {
    const remedy = "Start it again, and let requests finish before stopping it.";
    throw failure(`The emulator ended uncleanly (${workspace.ending}), so nothing was saved. ${remedy}`, workspace);
  }
  try {
    await copyDatabase(workspace.directory, saveTo);
  } catch (cause) {
    const message = `Could not save the chain (${messageOf(cause)}). Give saveTo a writable folder.`;
    throw new FindKitError("EMULATOR_FAILED", message, { cause });
  }
}
