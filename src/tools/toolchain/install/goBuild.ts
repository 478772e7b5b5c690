import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../../../services/disk/packageRoot";
import { FindKitError, messageOf } from "../../../values/error";
import type { Environment, ToolchainContext } from "../options";
import { ensureCached, findCached } from "./cache";
import { EXECUTABLE_SUFFIX, findPrograms, runProgram } from "./programs";
import { withProgress } from "./progress";

/** A program pinned by the Go module in `toolchain/<name>`. */
export interface GoTool {
  name: string;
  title: string;
  packagePath: string;
  /** How long a build takes when Go has cached nothing. */
  coldBuild: string;
  /** Our own Go files in the module. */
  sources?: string[];
}

export const EMULATOR: GoTool = {
  name: "emulator",
  title: "the Flow emulator",
  packagePath: "github.com/onflow/flow-emulator/cmd/emulator",
  coldBuild: "about 6 minutes",
};

export const LINTER: GoTool = {
  name: "lint",
  title: "the Cadence linter",
  packagePath: "github.com/onflow/cadence-tools/lint/cmd/lint",
  coldBuild: "a few minutes",
};

export const WALLET: GoTool = {
  name: "wallet",
  title: "the dev wallet",
  packagePath: ".",
  coldBuild: "under a minute",
  sources: ["main.go"],
};

/** Changes with the pins, and with the platform, since machines can share a cache. */
export function buildKey(tool: GoTool): string {
  const hash = createHash("sha256");
  for (const file of ["go.mod", "go.sum", ...(tool.sources ?? [])])
    hash.update(readFileSync(join(moduleDirectory(tool), file)));
  return `${tool.name}-${hash.digest("hex").slice(0, 12)}-${process.platform}-${process.arch}`;
}

export function findBuilt(tool: GoTool, env: Environment): string | null {
  const entry = findCached(buildKey(tool), env);
  return entry === null ? null : binaryIn(entry, tool);
}

/** The path of `go`, if it is there along with the C compiler that Flow's cryptography needs. */
export async function findGo({ env, signal }: ToolchainContext): Promise<string | null> {
  const [go] = findPrograms("go", env);
  if (go === undefined) return null;
  const setting = await runProgram(go, ["env", "CC"], { env, signal }).catch(() => "");
  signal?.throwIfAborted();
  // CC can carry arguments, and quotes around a path with spaces.
  const [, quoted, bare] = /^"([^"]+)"|^(\S+)/.exec(setting) ?? [];
  const compiler = quoted ?? bare;
  return compiler !== undefined && findPrograms(compiler, env).length > 0 ? go : null;
}

/** Builds the tool into the cache and returns the path of its binary. */
export async function buildTool(tool: GoTool, go: string, context: ToolchainContext): Promise<string> {
  const entry = await ensureCached(buildKey(tool), (staging) => compile(tool, go, staging, context), context);
  return binaryIn(entry, tool);
}

async function compile(tool: GoTool, go: string, staging: string, context: ToolchainContext): Promise<void> {
  const { env, signal, onProgress } = context;
  let steps = 0;
  const step = {
    title: `Building ${tool.title}`,
    estimate: `This happens once and takes ${tool.coldBuild}.`,
    status: () => `${steps} modules and packages fetched or compiled`,
  };
  // The tag lets a dependency compile on a Go release newer than those it lists.
  const flags = ["-v", "-mod=readonly", "-buildvcs=false", "-tags", "untested_go_version"];
  try {
    await withProgress(step, onProgress, () =>
      runProgram(go, ["build", ...flags, "-o", binaryIn(staging, tool), tool.packagePath], {
        cwd: moduleDirectory(tool),
        // The user's own workspace and cross-compilation settings are not meant for this build.
        env: { ...env, CGO_ENABLED: "1", GOWORK: "off", GOOS: undefined, GOARCH: undefined },
        signal,
        onStderr: (text) => (steps += text.split("\n").length - 1),
      }),
    );
  } catch (cause) {
    signal?.throwIfAborted();
    throw new FindKitError(
      "EMULATOR_INSTALL_FAILED",
      `Could not build ${tool.title}. It needs Go 1.26, a C compiler and access to Go modules.\n${messageOf(cause)}`,
      { cause },
    );
  }
}

function moduleDirectory(tool: GoTool): string {
  return join(packageRoot(), "toolchain", tool.name);
}

function binaryIn(directory: string, tool: GoTool): string {
  return join(directory, tool.name + EXECUTABLE_SUFFIX);
}
