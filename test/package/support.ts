import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { packageRoot } from "../../src/services/disk/packageRoot";
import { ensureCached } from "../../src/tools/toolchain/install/cache";
import { EXPORTS } from "../../tools/exports";

export const ROOT = packageRoot();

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

/**
 * The package that npm makes from a git URL of the working tree, uncommitted changes included. For that npm installs our
 * development tools and builds, which is slow, so it is done once for each state of the tree.
 */
export async function todaysTarball(): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), "findkit-repository-"));
  try {
    const tree = await commitWorkingTree(folder);
    const packed = await ensureCached(`package-${tree}`, async (staging) => {
      await run(staging, "npm", "pack", `git+${pathToFileURL(folder).href}`);
    });
    return join(packed, readdirSync(packed).find((file) => file.endsWith(".tgz")) ?? "");
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Makes `folder` a repository of all but the tests, which do not ship, and returns the hash of its tree. */
async function commitWorkingTree(folder: string): Promise<string> {
  const files = await run(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard", ":!test");
  const present = files.split("\0").filter((file) => file !== "" && existsSync(join(ROOT, file)));
  for (const file of present) cpSync(join(ROOT, file), join(folder, file));
  const settings = ["user.name=test", "user.email=test@example.com", "commit.gpgsign=false"];
  await run(folder, "git", "init");
  await run(folder, "git", "add", ".");
  await run(folder, "git", ...settings.flatMap((each) => ["-c", each]), "commit", "--no-verify", "-m", "Test");
  return (await run(folder, "git", "rev-parse", "HEAD^{tree}")).trim();
}

/** Makes `folder` a new project that holds the programs in consumer/ and depends only on findkit. */
export async function installInto(folder: string, findkit: string): Promise<void> {
  cpSync(join(__dirname, "consumer"), folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true }));
  await run(folder, "npm", "install", findkit);
}
