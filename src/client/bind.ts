import type { Client } from "./client";

/** A module of free functions with the client filled in, `build` and `all` included. */
export type Bound<Module> = {
  [Name in keyof Module]: Module[Name] extends (client: Client, ...args: infer Args) => infer Result
    ? ((...args: Args) => Result) & Bound<Module[Name]>
    : never;
};

type Free = (client: Client, ...args: unknown[]) => unknown;

export function bind<Module extends object>(client: Client, module: Module): Bound<Module> {
  const functions = Object.entries(module as Record<string, Free>).map(([name, free]) => [
    name,
    Object.assign((...args: unknown[]) => free(client, ...args), bind(client, free)),
  ]);
  return Object.fromEntries(functions) as Bound<Module>;
}
