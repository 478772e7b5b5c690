import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { resolveImports, runsOn } from "../../../src/client/cadence/source";
import { transactions } from "../../../src/generated/sources";
import { Context, type GlobalOptions } from "../../../src/tools/cli/context";
import { run } from "../../../src/tools/cli/program";
import type { Io } from "../../../src/tools/cli/terminal/io";
import { shippedClient } from "../../../src/tools/cli/writing/shippedClient";

export interface Outcome {
  code: number;
  out: string;
  err: string;
}

const folders: string[] = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true })));

/** A scratch folder with these files. An object is written as JSON. */
export function folderWith(files: Record<string, string | Buffer | object>): string {
  const folder = mkdtempSync(join(tmpdir(), "findkit-cli-"));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) {
    writeFileSync(
      join(folder, name),
      typeof content === "string" || Buffer.isBuffer(content) ? content : JSON.stringify(content),
    );
  }
  return folder;
}

/** What a command would see in a scratch folder with these files. */
export function contextIn(
  files: Parameters<typeof folderWith>[0],
  options: Partial<GlobalOptions> = {},
  env = {},
): Context {
  const stream = { write: () => undefined };
  return new Context({ stdout: stream, stderr: stream, cwd: folderWith(files), env }, () => ({
    network: "emulator",
    ...options,
  }));
}

/** Runs the command in this process. A string is split at its spaces. */
export async function findkit(cwd: string, argv: string | string[], io: Partial<Io> = {}): Promise<Outcome> {
  let out = "";
  let err = "";
  const code = await run(typeof argv === "string" ? argv.split(" ") : argv, {
    stdout: { write: (text) => (out += text) },
    stderr: { write: (text) => (err += text) },
    cwd,
    env: {},
    ...io,
  });
  return { code, out, err };
}

export function failure(code: number, text: string): object {
  return { code, err: expect.stringContaining(text) };
}

/** The shipped transactions of a user's deployment that do not type-check once a dry run has made scripts of them. */
export async function notDryRunnable({ kit, address }): Promise<string[]> {
  const { contracts } = shippedClient(kit.client);
  // Cadence counts the arguments only once the script has passed the type checker.
  const args = Array.from({ length: 40 }, () => ({ type: "Bool", value: true }));
  const signersOf = (cadence: string): string[] =>
    Array(/\bprepare\s*\([^{]*/.exec(cadence)?.[0].match(/&Account/g)?.length).fill(address);
  const typeChecks = (cadence: string): Promise<boolean> =>
    kit
      .dryRun({ name: "", cadence: resolveImports(cadence, contracts), args }, { authorizers: signersOf(cadence) })
      .then(
        () => false,
        (error: Error) => /parameter count mismatch/.test(error.message),
      );
  expect(await typeChecks("transaction { prepare(signer: &Account) { missing() } }")).toBe(false);
  // A plain devnet lacks Dapper's contracts.
  const lacksDapper = (cadence: string): boolean =>
    !("TokenForwarding" in contracts) && /^import "(Dapper\w+|TokenForwarding)"/m.test(cadence);
  const tried = transactions.filter(({ source }) => runsOn(kit.client, source.name) && !lacksDapper(source.cadence));
  expect(tried.length).toBeGreaterThan(0);
  const broken: string[] = [];
  for (const { source } of tried) if (!(await typeChecks(source.cadence))) broken.push(source.name);
  return broken;
}
