import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { ROOT, run, todaysTarball } from "../package/support";
import { ensureCached } from "./internals";
import type { Release } from "./releases";

/** A built findkit, and a project in which `findkit` is that one. */
export interface Installed {
  root: string;
  project: string;
}

/** A first run builds the release, and its emulator if that is not today's. */
export const COLD_START = 1_800_000;

const BUILD_TOOLS = ["node_modules/tsdown", "node_modules/typescript"];

export function readJson<Value>(...path: string[]): Value {
  return JSON.parse(readFileSync(join(...path), "utf8")) as Value;
}

/** Installs a release under `folder`. It is built once on a machine. */
export async function installRelease(release: Release, folder: string): Promise<Installed> {
  const { version, commit } = release;
  await run(ROOT, "git", "cat-file", "-e", `${commit}^{commit}`).catch((cause: unknown) => {
    const remedy = "These tests need a git clone with its whole history: run git fetch --unshallow.";
    throw new Error(`Release ${version} is commit ${commit}, which git cannot find here. ${remedy}`, { cause });
  });
  const shares = await canShareModules(release);
  const built = await ensureCached(`release-${commit}-${shares ? "bare" : "with-modules"}`, async (staging) => {
    await run(ROOT, "git", "archive", "--output", join(staging, "source.tar"), commit);
    await run(staging, "tar", "-xf", "source.tar");
    rmSync(join(staging, "source.tar"));
    if (shares) linkModules(ROOT, staging);
    else await run(staging, "npm", "ci", "--include=dev", "--ignore-scripts", "--prefer-offline", "--no-audit");
    await build(staging);
    // Other checkouts use this cache too, and must not be led to this one's modules.
    if (shares) rmSync(join(staging, "node_modules"));
  });
  return install(built, shares ? ROOT : built, folder);
}

/** Installs the package of the working tree under `folder`. */
export async function installToday(folder: string): Promise<Installed> {
  await run(folder, "tar", "-xf", await todaysTarball());
  return install(join(folder, "package"), ROOT, folder);
}

/** The file that Node finds for each specifier, or null. Jest's own resolver would find today's source. */
export async function resolveAll({ project }: Installed, specifiers: string[]): Promise<(string | null)[]> {
  const script = `const find = (each) => { try { return require.resolve(each); } catch { return null; } };
    console.log(JSON.stringify(process.argv.slice(1).map(find)));`;
  return JSON.parse(await run(project, process.execPath, "-e", script, ...specifiers)) as (string | null)[];
}

/** The shipped files under some folders that end in `extension`, from the package's root. */
export function filesOf({ root }: Installed, folders: string[], extension: string): string[] {
  return folders
    .flatMap((folder) =>
      readdirSync(join(root, folder), { recursive: true, encoding: "utf8" }).map((file) => `${folder}/${file}`),
    )
    .filter((file) => file.endsWith(extension))
    .map((file) => file.replaceAll("\\", "/"))
    .sort();
}

/** With another version of a dependency, such as PGlite, the release would not write what its users have. */
async function canShareModules({ commit }: Release): Promise<boolean> {
  type Lock = { packages: Record<string, { version?: string; dev?: boolean }> };
  const then = JSON.parse(await run(ROOT, "git", "show", `${commit}:package-lock.json`)) as Lock;
  const now = readJson<Lock>(ROOT, "package-lock.json");
  return Object.entries(then.packages)
    .filter(([path, { dev }]) => path !== "" && (!dev || BUILD_TOOLS.includes(path)))
    .every(([path, { version }]) => now.packages[path]?.version === version);
}

/** `npm run build` without its first step, which would install into the linked modules. */
async function build(tree: string): Promise<void> {
  const { scripts } = readJson<{ scripts: { build: string } }>(tree, "package.json");
  await run(tree, "npm", "exec", "--offline", "--call", scripts.build.replace("node tools/install.mjs && ", ""));
}

function shippedBy(tree: string): string[] {
  return ["package.json", ...readJson<{ files: string[] }>(tree, "package.json").files];
}

/** Linked, since TypeScript takes two packages under node_modules with one name and version to be the same. */
function install(tree: string, modulesOf: string, project: string): Installed {
  const root = join(project, "findkit");
  for (const file of shippedBy(tree)) cpSync(join(tree, file), join(root, file), { recursive: true });
  linkModules(modulesOf, root);
  mkdirSync(join(project, "node_modules"));
  symlinkSync(root, join(project, "node_modules", "findkit"), "junction");
  return { root, project };
}

function linkModules(from: string, to: string): void {
  symlinkSync(join(from, "node_modules"), join(to, "node_modules"), "junction");
}
