import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Context, type GlobalOptions } from "../../../src/tools/cli/context";
import { run } from "../../../src/tools/cli/program";
import type { Io } from "../../../src/tools/cli/terminal/io";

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
