import { type ChildProcess, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { closeSync, mkdirSync, openSync, readFileSync } from "node:fs";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { performance } from "node:perf_hooks";
import type { Writable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { stripVTControlCharacters } from "node:util";
import { packageRoot } from "../../../services/disk/packageRoot";
import { FindKitError, messageOf } from "../../../values/error";
import { lastLines } from "../install/programs";
import type { Environment } from "../options";

// In a group of its own, a program is spared the terminal's Ctrl-C, which the host may handle and survive,
// and the children of a wrapper script can be ended with it.
const HAS_PROCESS_GROUPS = process.platform !== "win32";

/**
 * A private temporary folder and one program at a time running in it. Neither keeps Node alive, and a watchdog
 * removes both when Node ends, so the host needs no exit or signal handler.
 */
export class Workspace {
  readonly directory: string = resolve(tmpdir(), `findkit-${randomUUID()}`);
  private readonly logFile: string = join(this.directory, "log");
  private readonly watchdog: ChildProcess & { stdin: Writable };
  private running: { child: ChildProcess; target: number; ended: Promise<void> } | null = null;
  /** How the last program ended, such as "status 1". Null while it runs. */
  ending: string | null = null;

  constructor() {
    // The watchdog comes first, so that the folder is never unguarded.
    this.watchdog = spawn(process.execPath, [join(packageRoot(), "toolchain", "watchdog.mjs"), this.directory], {
      // Nothing is inherited: NODE_OPTIONS could load a debugger or a compiler into it.
      env: { ELECTRON_RUN_AS_NODE: "1" },
      stdio: ["pipe", "ignore", "ignore"],
      detached: true,
      windowsHide: true,
    });
    // Without its watchdog the workspace still works, and `dispose` still clears it.
    this.watchdog.on("error", () => undefined).unref();
    this.watchdog.stdin.on("error", () => undefined);
    try {
      mkdirSync(this.directory, { mode: 0o700 });
    } catch (error) {
      this.watchdog.kill("SIGKILL");
      throw error;
    }
  }

  run(command: string, args: string[], env: Environment): void {
    // A file, because a pipe would fill and stall the program whenever Node is busy.
    const log = openSync(this.logFile, "w");
    const child = spawn(command, args, {
      cwd: this.directory,
      env,
      stdio: ["ignore", log, log],
      detached: HAS_PROCESS_GROUPS,
      windowsHide: true,
    });
    closeSync(log);
    this.ending = null;
    child.on("error", (error) => (this.ending = messageOf(error)));
    if (child.pid === undefined) return;

    const target = HAS_PROCESS_GROUPS ? -child.pid : child.pid;
    this.watchdog.stdin.write(`${target}\n`);
    const ended = once(child, "exit").then(([status, signal]) => {
      if (HAS_PROCESS_GROUPS) send(target, "SIGKILL");
      // From here on the id may be given to a stranger.
      this.watchdog.stdin.write("\n");
      this.running = null;
      this.ending = signal ?? `status ${status}`;
    });
    this.running = { child, target, ended };
    child.unref();
  }

  /** Asks `isReady` until it knows. False if the program ends first, or the time runs out. */
  async becomesReady(
    isReady: () => Promise<boolean | null> | boolean | null,
    { within, every, signal }: { within: number; every: number; signal?: AbortSignal },
  ): Promise<boolean> {
    const deadline = performance.now() + within;
    while (this.ending === null && performance.now() < deadline) {
      signal?.throwIfAborted();
      const answer = await isReady();
      if (answer !== null) return answer;
      await sleep(every);
    }
    return false;
  }

  /** All that the last program has written. */
  readLog(): string {
    return readFileSync(this.logFile, "utf8");
  }

  /** Signals the program, if one runs, and waits for it to end. */
  async end(signal: NodeJS.Signals): Promise<void> {
    if (this.running === null) return;
    const { child, target, ended } = this.running;
    child.ref();
    send(target, signal);
    await ended;
  }

  async dispose(): Promise<void> {
    await this.end("SIGKILL");
    await rm(this.directory, { recursive: true, force: true, maxRetries: 5 });
    this.watchdog.ref();
    if (this.watchdog.kill("SIGKILL")) await once(this.watchdog, "exit");
  }
}

/** An error that quotes the end of the program's log. */
export function failure(message: string, workspace: Workspace): FindKitError {
  // The log holds the service key, so anything as long as a key is hidden.
  const log = stripVTControlCharacters(workspace.readLog()).replace(/[0-9a-f]{64,}/gi, "[redacted]");
  return new FindKitError("EMULATOR_FAILED", `${message}\n${lastLines(log)}`.trim());
}

function send(target: number, signal: NodeJS.Signals): void {
  try {
    process.kill(target, signal);
  } catch {
    // It has gone already.
  }
}
