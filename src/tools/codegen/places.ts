import { posix } from "node:path";

/** Imports run only downwards, so a module that a layer below generated/ needs is written into that layer. */
const LOWER_PLACES: Record<string, string> = {
  errorCodes: "values/generated",
  events: "client/generated",
  fees: "client/generated",
  jobs: "client/generated",
};

/** Under src/. Codegen owns all that is in them. */
export const GENERATED_FOLDERS: string[] = ["generated", ...new Set(Object.values(LOWER_PLACES))];

/** A generated module's path under src/, with no extension. */
export function placeOf(name: string): string {
  return `${LOWER_PLACES[name] ?? "generated"}/${name}`;
}

/** How the generated module of that name imports a path under src/. */
export function specifier(name: string, path: string): string {
  const relative = posix.relative(posix.dirname(placeOf(name)), path);
  return relative.startsWith(".") ? relative : `./${relative}`;
}
