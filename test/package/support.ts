import { execFile } from "node:child_process";
import { cpSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { EXPORTS } from "../../tools/exports";

export const ROOT = join(__dirname, "..", "..");

/** What follows "findkit" in each public import: "", "/admin" and so on. */
export const SUBPATHS: string[] = Object.keys(EXPORTS).map((specifier) => specifier.slice("findkit".length));

/** The names that each public import has in the source. */
export function sourceExports(): Record<string, string[]> {
  const specifiers = SUBPATHS.map((subpath) => `findkit${subpath}`);
  return Object.fromEntries(specifiers.map((each) => [each, Object.keys(jest.requireActual<object>(each)).sort()]));
}

/** Returns the program's stdout. A failure quotes all that it printed. */
export function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  // As variables, the settings also reach the install that npm runs inside a git dependency.
  const npm = { npm_config_prefer_offline: "true", npm_config_audit: "false", npm_config_fund: "false" };
  const env = { ...process.env, ...npm, NODE_ENV: undefined, NO_COLOR: "1" };
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env, maxBuffer: 2 ** 26 }, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
    );
  });
}

/** Runs one of this project's development tools on a consumer, which is spared installing it. */
export function runTool(cwd: string, tool: string, ...args: string[]): Promise<string> {
  return run(cwd, join(ROOT, "node_modules", ".bin", tool), ...args);
}

/** Builds and packs the project into `folder`, and returns the tarball's path. */
export async function pack(folder: string): Promise<string> {
  const output = await run(ROOT, "npm", "pack", "--pack-destination", folder);
  return join(folder, output.trim().split("\n").at(-1) ?? "");
}

/** Makes `folder` a repository of the working tree, uncommitted changes included, and returns its git URL. */
export async function commitWorkingTree(folder: string): Promise<string> {
  const filter = (path: string): boolean =>
    ![".git", "node_modules", "dist", ".entries"].includes(relative(ROOT, path));
  cpSync(ROOT, folder, { recursive: true, filter });
  const settings = ["user.name=test", "user.email=test@example.com", "commit.gpgsign=false"];
  await run(folder, "git", "init");
  await run(folder, "git", "add", ".");
  await run(folder, "git", ...settings.flatMap((each) => ["-c", each]), "commit", "--no-verify", "-m", "Test");
  return `git+${pathToFileURL(folder).href}`;
}

/** Makes `folder` a new project that holds the programs in consumer/ and depends only on findkit. */
export async function installInto(folder: string, findkit: string): Promise<void> {
  cpSync(join(__dirname, "consumer"), folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true }));
  await run(folder, "npm", "install", findkit);
}
