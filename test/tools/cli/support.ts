import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Io } from "../../src/cli/io";
import { run } from "../../src/cli/program";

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
