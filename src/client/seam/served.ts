import type { Client } from "../client";

/**
 * One operation, from findkit's way to do it and the public .find's. The first sets the signature, so the second has
 * to take our arguments and give our result. Nothing else reads `client.deployment`.
 */
/* @__NO_SIDE_EFFECTS__ */
export function served<Operation extends (client: Client, ...args: never[]) => unknown>(
  ours: Operation,
  publicFind: NoInfer<Operation>,
): Operation {
  const joined = ((client, ...args) =>
    (client.deployment === "public" ? publicFind : ours)(client, ...args)) as Operation;
  // Such as a write's `build` and a list's `all`.
  for (const member of Object.keys(ours) as (keyof Operation)[]) {
    Object.assign(joined, { [member]: served(ours[member] as Operation, publicFind[member] as Operation) });
  }
  return joined;
}
