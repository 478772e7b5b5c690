import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { parseEnv } from "node:util";
import type { Io } from "../io";
import { invalid } from "../suggest";
import { type JsonObject, objectOf, readJson, readText, stringOf } from "./files";

/** A user's flow.json, and the files beside it. An entry is checked only when it is used. */
export interface Project {
  folder: string;
  /** Where findkit.json is, or would be. */
  addressesPath: string;
  /** Empty where there is no flow.json. */
  flowJson: JsonObject;
  env: Io["env"];
}

export function loadProject(io: Io, configPath: string | undefined): Project {
  const path = resolve(io.cwd, configPath ?? "flow.json");
  const folder = dirname(path);
  const dotEnvs = [folder, io.cwd].map((each) => join(each, ".env")).filter((each) => existsSync(each));
  return {
    folder,
    addressesPath: join(folder, "findkit.json"),
    flowJson: configPath !== undefined || existsSync(path) ? readJson(path) : {},
    env: Object.assign({}, ...dotEnvs.map((each) => parseEnv(readText(each))), io.env) as Io["env"],
  };
}

export function sectionOf(project: Project, name: string): JsonObject {
  return objectOf(project.flowJson[name], `"${name}" in flow.json`);
}

/** A string of flow.json, which may be `$VAR` or `${VAR}`. */
export function expand(project: Project, value: unknown, label: string): string {
  const text = stringOf(value, label);
  const variable = /^\$(?:(\w+)|\{(\w+)\})$/.exec(text);
  if (variable === null) return text;
  const name = variable[1] ?? variable[2] ?? "";
  const found = project.env[name]?.trim();
  if (!found) throw invalid(`${label} needs ${name}. Set it in the environment or in .env.`);
  return found;
}
