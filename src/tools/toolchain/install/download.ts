import { createHash } from "node:crypto";
import { existsSync, realpathSync } from "node:fs";
import { chmod, rm, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { clearTimeout, setTimeout } from "node:timers";
import { FindKitError, messageOf } from "../../../values/error";
import type { Environment, ToolchainContext } from "../options";
import { ensureCached, findCached } from "./cache";
import { EXECUTABLE_SUFFIX, runProgram } from "./programs";
import { withProgress } from "./progress";

/** The Flow CLI release that holds the emulator pinned in toolchain/emulator. */
export const FLOW_CLI_VERSION = "2.17.1";

const RELEASES_URL = "https://github.com/onflow/flow-cli/releases/download";
const STALLED_AFTER_MS = 60_000;
const CACHE_KEY = `flow-cli-${FLOW_CLI_VERSION}-${process.platform}-${process.arch}`;
const BINARY = `flow-cli${EXECUTABLE_SUFFIX}`;
const SYSTEMS: Record<string, string> = { linux: "linux", darwin: "darwin", win32: "windows" };
const PROCESSORS: Record<string, string> = { x64: "amd64", arm64: "arm64" };

export function releaseArchiveName(platform: string = process.platform, arch: string = process.arch): string {
  const system = SYSTEMS[platform];
  const processor = PROCESSORS[arch];
  if (system === undefined || processor === undefined) {
    throw new FindKitError(
      "EMULATOR_UNAVAILABLE",
      `The Flow CLI has no release for ${platform} on ${arch}. Install Go and a C compiler, or set FINDKIT_EMULATOR.`,
    );
  }
  return `flow-cli-v${FLOW_CLI_VERSION}-${system}-${processor}.${system === "windows" ? "zip" : "tar.gz"}`;
}

export function findDownloaded(env: Environment): string | null {
  const entry = findCached(CACHE_KEY, env);
  return entry === null ? null : join(entry, BINARY);
}

/** Whether findkit put this program there, however it was found since. */
export function isDownloaded(program: string, env: Environment): boolean {
  const downloaded = findDownloaded(env);
  return downloaded !== null && existsSync(downloaded) && realpathSync(program) === realpathSync(downloaded);
}

/** Downloads the pinned Flow CLI into the cache and returns the path of its binary. */
export async function downloadFlowCli(context: ToolchainContext): Promise<string> {
  const name = releaseArchiveName();
  return join(await ensureCached(CACHE_KEY, (staging) => install(name, staging, context), context), BINARY);
}

async function install(name: string, staging: string, { env, signal, onProgress }: ToolchainContext): Promise<void> {
  const release = `${(env.FINDKIT_FLOW_CLI_MIRROR || RELEASES_URL).replace(/\/+$/, "")}/v${FLOW_CLI_VERSION}`;
  let received = 0;
  const step = {
    title: `Downloading the Flow CLI ${FLOW_CLI_VERSION}`,
    estimate: "This happens once and takes about a minute, depending on your connection.",
    status: () => `${Math.round(received / 1e6)} MB`,
  };
  try {
    await withProgress(step, onProgress, async () => {
      const checksums = await fetchFile(`${release}/checksums.txt`, signal);
      const archive = await fetchFile(`${release}/${name}`, signal, (bytes) => (received += bytes));
      verify(name, archive, checksums.toString());
      await unpack(name, archive, staging, env);
    });
  } catch (cause) {
    signal?.throwIfAborted();
    if (cause instanceof FindKitError) throw cause;
    const problem = `Could not install ${release}/${name}: ${messageOf(cause)}`;
    throw new FindKitError(
      "EMULATOR_INSTALL_FAILED",
      `${problem}. Try again, set FINDKIT_FLOW_CLI_MIRROR, put a Flow CLI on PATH, or install Go and a C compiler.`,
      { cause },
    );
  }
}

async function fetchFile(url: string, signal?: AbortSignal, onBytes?: (count: number) => void): Promise<Buffer> {
  // A slow connection may take as long as it needs; only silence is given up on.
  const stalled = new AbortController();
  const timer = setTimeout(() => stalled.abort(new Error("the server stopped sending")), STALLED_AFTER_MS);
  try {
    const response = await fetch(url, { signal: AbortSignal.any([stalled.signal, ...(signal ? [signal] : [])]) });
    if (!response.ok || response.body === null) {
      await response.body?.cancel();
      throw new Error(`HTTP ${response.status} for ${url}`);
    }
    const chunks: Uint8Array[] = [];
    const reader = response.body.getReader();
    for (let part = await reader.read(); !part.done; part = await reader.read()) {
      timer.refresh();
      chunks.push(part.value);
      onBytes?.(part.value.length);
    }
    return Buffer.concat(chunks);
  } finally {
    clearTimeout(timer);
  }
}

function verify(name: string, archive: Buffer, checksums: string): void {
  const rows = checksums.split("\n").map((line) => line.trim().split(/\s+\*?/));
  const expected = rows.find(([, file]) => file === name)?.[0]?.toLowerCase();
  const actual = createHash("sha256").update(archive).digest("hex");
  if (actual !== expected) {
    throw new FindKitError(
      "CHECKSUM_MISMATCH",
      `${name} has SHA-256 ${actual}, but checksums.txt ${expected ? `says ${expected}` : "does not list it"}. ` +
        "Nothing was installed. Try again, and check any proxy or mirror if it happens again.",
    );
  }
}

async function unpack(name: string, archive: Buffer, directory: string, env: Environment): Promise<void> {
  // Windows' own tar reads zip; the one that Git puts ahead of it on PATH does not.
  const tar = process.platform === "win32" ? join(env.SystemRoot ?? "C:\\Windows", "System32", "tar.exe") : "tar";
  await writeFile(join(directory, name), archive);
  await runProgram(tar, ["-xf", name], { cwd: directory, env });
  await rm(join(directory, name));
  const binary = await stat(join(directory, BINARY)).catch(() => null);
  if (!binary?.isFile()) throw new Error(`the archive holds no ${BINARY}`);
  await chmod(join(directory, BINARY), 0o755);
}
