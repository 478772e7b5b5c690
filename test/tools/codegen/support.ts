import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { packageRoot } from "../../../src/services/disk/packageRoot";
import { RUN_TYPESCRIPT } from "../../support/child";

export const PROJECT = packageRoot();

const roots: string[] = [];
afterAll(() => roots.forEach((root) => rmSync(root, { recursive: true })));

/** A temporary project that holds these files, by path. */
export function rootWith(files: Record<string, string>): string {
  const root = mkdtempSync(join(tmpdir(), "findkit-codegen-"));
  roots.push(root);
  for (const folder of [
    "cadence/contracts",
    "scripts",
    "transactions",
    "test/fixtures",
    ...Object.keys(files).map(dirname),
  ]) {
    mkdirSync(join(root, folder), { recursive: true });
  }
  for (const [path, text] of Object.entries(files)) writeFileSync(join(root, path), text);
  return root;
}

export function runOn(root: string, program: string, ...args: string[]): { status: number | null; stderr: string } {
  const command = [...RUN_TYPESCRIPT, program, "--root", root, ...args];
  const { status, stderr } = spawnSync(process.execPath, command, { cwd: PROJECT, encoding: "utf8" });
  return { status, stderr };
}
