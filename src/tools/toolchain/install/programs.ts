import { spawn } from "node:child_process";
import { accessSync, constants, statSync } from "node:fs";
import { delimiter, resolve } from "node:path";
import type { Environment } from "../options";

export const EXECUTABLE_SUFFIX: string = process.platform === "win32" ? ".exe" : "";

/** Every executable that `name` could mean: the file itself if it is a path, else each match on PATH, in order. */
export function findPrograms(name: string, env: Environment): string[] {
  const directories = /[\\/]/.test(name) ? ["."] : (env.PATH ?? env.Path ?? "").split(delimiter).filter(Boolean);
  const file = name.toLowerCase().endsWith(EXECUTABLE_SUFFIX) ? name : name + EXECUTABLE_SUFFIX;
  return [...new Set(directories.map((directory) => resolve(directory, file)))].filter(isExecutable);
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export interface RunOptions {
  env: Environment;
  cwd?: string;
  signal?: AbortSignal;
  timeout?: number;
  onStderr?: (text: string) => void;
}

/** Runs a program to its end and returns its stdout. A failure quotes the end of its stderr. */
export function runProgram(command: string, args: string[], options: RunOptions): Promise<string> {
  const { onStderr, ...spawnOptions } = options;
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, { ...spawnOptions, stdio: ["ignore", "pipe", "pipe"], windowsHide: true });
    let stdout = "";
    let stderr = "";
    child.stdout.setEncoding("utf8").on("data", (text: string) => (stdout += text));
    child.stderr.setEncoding("utf8").on("data", (text: string) => {
      stderr += text;
      onStderr?.(text);
    });
    child.on("error", reject);
    child.on("close", (status, signal) => {
      if (status === 0) resolve(stdout);
      else reject(new Error(`${command} ended with ${signal ?? `status ${status}`}\n${lastLines(stderr)}`.trim()));
    });
  });
}

export function lastLines(text: string): string {
  return text.trim().split("\n").slice(-12).join("\n");
}
