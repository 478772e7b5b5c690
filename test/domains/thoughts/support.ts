import { resolveImports } from "../../../src";
import type { PublishOptions } from "../../../src/domains/thoughts";
import type { TestAccount } from "../../../src/tools/testing";
import { FLOW_VAULT } from "../../support";

export async function post({ kit }: TestAccount, options: PublishOptions = {}): Promise<bigint> {
  return (await kit.thoughts.publish({ body: "Hello", ...options })).thoughtId;
}

export function idsOf(thoughts: { id: bigint }[]): bigint[] {
  return thoughts.map(({ id }) => id);
}

/** A struct of findkit's as JSON-Cadence, with field values that its `init` never saw. */
export function forged({ kit }: TestAccount, type: string, fields: Record<string, unknown>) {
  const address = kit.client.contracts[type.split(".")[0]].slice(2);
  const list = Object.entries(fields).map(([name, value]) => ({ name, value }));
  return { type: "Struct", value: { id: `A.${address}.${type}`, fields: list } };
}

/** Sends `call`, in which `given` is the struct and `rent` the signer's FLOW. */
export function sendForged({ kit }: TestAccount, struct: ReturnType<typeof forged>, auth: string, call: string) {
  const type = struct.value.id.split(".").slice(2).join(".");
  const imports = new Set(["FungibleToken", "FlowToken", type.split(".")[0], auth.split(".")[0]]);
  const code = `${[...imports].map((name) => `import "${name}"`).join("\n")}
    transaction(given: ${type}) { prepare(signer: auth(Storage, ${auth}) &Account) { let rent = ${FLOW_VAULT}; ${call} } }`;
  return kit.send({ name: "forged", cadence: resolveImports(code, kit.client.contracts), args: [struct] });
}
