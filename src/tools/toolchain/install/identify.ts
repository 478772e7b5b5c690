import { createHash } from "node:crypto";
import { readFile, realpath, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { ToolchainContext } from "../options";
import { ensureCached, findCached } from "./cache";
import { runProgram } from "./programs";

const ANSWER_WITHIN_MS = 20_000;
const RECORD = "identity.json";

export interface Identity {
  kind: "flow-cli" | "emulator";
  /** The release of a Flow CLI. A bare emulator does not tell its own, so a fingerprint of the file stands in. */
  version: string;
}

/** Finds out what a program is, or null if it holds no emulator. The answer is kept until the file changes. */
export async function identify(program: string, context: ToolchainContext): Promise<Identity | null> {
  const fingerprint = await fingerprintOf(program);
  const key = `identity-${fingerprint}`;
  const known = findCached(key, context.env);
  if (known !== null) return JSON.parse(await readFile(join(known, RECORD), "utf8")) as Identity;

  const identity = await ask(program, fingerprint, context);
  if (identity !== null) {
    const record = (staging: string): Promise<void> => writeFile(join(staging, RECORD), JSON.stringify(identity));
    // A program that the user installed must work without a writable cache.
    await ensureCached(key, record, context).catch(() => undefined);
  }
  return identity;
}

async function fingerprintOf(program: string): Promise<string> {
  const path = await realpath(program);
  const { size, mtimeMs } = await stat(path);
  return createHash("sha256").update(`${path}\n${size}\n${mtimeMs}`).digest("hex").slice(0, 16);
}

async function ask(program: string, fingerprint: string, { env, signal }: ToolchainContext): Promise<Identity | null> {
  const outputOf = async (...args: string[]): Promise<string> => {
    const output = await runProgram(program, args, { env, signal, timeout: ANSWER_WITHIN_MS }).catch(() => "");
    signal?.throwIfAborted();
    return output;
  };
  // The JavaScript type checker named flow and a bare emulator both refuse --output.
  const version = /"version"\s*:\s*"v?([^"]+)"/.exec(await outputOf("version", "--output=json"))?.[1];
  if (version !== undefined) return { kind: "flow-cli", version };
  return (await outputOf("--help")).includes("--service-priv-key") ? { kind: "emulator", version: fingerprint } : null;
}
