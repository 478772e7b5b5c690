import { existsSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { parseEnv } from "node:util";
import { invalid } from "../../../values/error";
import type { Io } from "../terminal/io";
import { fieldOf, type JsonObject, objectOf, readJson, readText, stringOf } from "./files";

/** A user's flow.json, and the files beside it. An entry is checked only when it is used. */
export interface Project {
  folder: string;
  cwd: string;
  /** Where findkit.json is, or would be. */
  addressesPath: string;
  /** Empty where there is no flow.json. */
  flowJson: JsonObject;
  env: Io["env"];
}

export function loadProject(io: Io, configPath: string | undefined): Project {
  const path = resolve(io.cwd, configPath ?? "flow.json");
  const folder = dirname(path);
  return {
    folder,
    cwd: io.cwd,
    addressesPath: join(folder, "findkit.json"),
    flowJson: configPath !== undefined || existsSync(path) ? readJson(path) : {},
    env: io.env,
  };
}

export function sectionOf(project: Project, name: string): JsonObject {
  return objectOf(fieldOf(project.flowJson, name), `"${name}" in flow.json`);
}

/** From the environment or a .env file. Undefined if it is unset or empty. */
export function variableOf({ env, cwd, folder }: Project, name: string): string | undefined {
  let value = env[name];
  for (const path of [join(cwd, ".env"), join(folder, ".env")]) {
    // A folder of this name is often a Python environment.
    if (value !== undefined || !statSync(path, { throwIfNoEntry: false })?.isFile()) continue;
    value = (parseEnv(readText(path)) as Io["env"])[name];
  }
  return value?.trim() || undefined;
}

/** A string of flow.json, with each `$VAR` and `${VAR}` filled in. Inside a URL, a `$` without braces is text. */
export function expand(project: Project, value: unknown, label: string): string {
  const text = stringOf(value, label);
  return text.replace(/^https?:/.test(text) ? /\$\{\w+\}/g : /\$\w+|\$\{\w+\}/g, (variable) => {
    const name = variable.replace(/[${}]/g, "");
    const found = variableOf(project, name);
    if (found === undefined) throw invalid(`${label} needs ${name}. Set it in the environment or in .env.`);
    return found;
  });
}
