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
  return ((client, ...args) => (client.deployment === "public" ? publicFind : ours)(client, ...args)) as Operation;
}
