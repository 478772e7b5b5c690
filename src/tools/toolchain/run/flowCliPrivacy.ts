import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Environment } from "../options";

/** The variable from which Go's `os.UserConfigDir` starts, and the folders that it adds. */
const CONFIG_HOMES: Record<string, [variable: string, ...folders: string[]]> = {
  darwin: ["HOME", "Library", "Application Support"],
  win32: ["APPDATA"],
};

/** No such port exists, so a request fails before any connection is tried. Go never sends loopback through a proxy. */
const NO_WAY_OUT = "http://127.0.0.1:65536";

/**
 * The Flow CLI reports each command and each request to its emulator, unless its settings file says otherwise.
 * This writes such a file under `directory`, and returns the environment in which the CLI reads it and not the user's.
 */
export async function withoutUsageReports(
  env: Environment,
  directory: string,
  platform: string = process.platform,
): Promise<Environment> {
  const [variable, ...folders] = CONFIG_HOMES[platform] ?? ["XDG_CONFIG_HOME"];
  const home = join(directory, "settings");
  const folder = join(home, ...folders, "flow-cli");
  await mkdir(folder, { recursive: true });
  await writeFile(join(folder, "flow-cli.settings.yaml"), "metricsenabled: false\n");
  return { ...without(env, variable), [variable]: home };
}

/**
 * Crash reports have no setting, and with no terminal the Flow CLI answers its own question with yes.
 * So a command that can send one, as `dev-wallet` can and `emulator` cannot, is left no way to reach an https host.
 */
export function withoutCrashReports(env: Environment): Environment {
  return { ...without(env, "HTTPS_PROXY", "NO_PROXY"), HTTPS_PROXY: NO_WAY_OUT };
}

/** In any case: Windows ignores it, and Go reads the proxy variables in both. */
function without(env: Environment, ...names: string[]): Environment {
  return Object.fromEntries(Object.entries(env).filter(([name]) => !names.includes(name.toUpperCase())));
}
