import * as sdk from "@onflow/sdk";
import { type Address, parseAddress } from "../values/address";
import { FindKitError } from "../values/error";
import type { Client, ReadOptions } from "./client";
import { connect, encodedArguments } from "./flow";
import { notFlow } from "./http";
import type { Built } from "./source";
import { signerAddress } from "./users";

export interface DryRunOptions extends ReadOptions {
  /** The addresses that `prepare` takes. By default the signer's. */
  authorizers?: readonly string[];
}

const STRINGS_AND_COMMENTS = /"(?:[^"\\\n]|\\.)*"|\/\/.*|\/\*[^]*?\*\//g;
const OPENING = /\btransaction\s*(?:\(([^()]*)\))?\s*\{\s*prepare\s*\(((?:[^()]|\([^()]*\))*)\)\s*\{/;
const ACCOUNT_PARAMETER = /:\s*((?:auth\s*\([^()]*\)\s*)?&Account)/g;

/**
 * Runs a transaction's body as a script on the sealed state, and rejects as the transaction would. Nothing is signed
 * or kept. Flow checks signatures, fees, storage capacity and the compute limit only for a real transaction.
 */
export async function dryRun(client: Client, built: Built, options: DryRunOptions = {}): Promise<void> {
  if (typeof built?.cadence !== "string" || !Array.isArray(built.args)) {
    throw new FindKitError("INVALID_ARGUMENT", "dryRun takes what a write's build() resolves to. Is an await missing?");
  }
  const script = asScript(built.cadence, options.authorizers?.map(parseAddress) ?? [await signerAddress(client)]);
  await connect(client, { signal: options.signal })
    .send([sdk.script(script), encodedArguments(built.args), sdk.atLatestBlock(true)])
    .catch((error: unknown) => {
      throw error instanceof FindKitError ? error : notFlow(client, error);
    });
}

/** `prepare` becomes a function inside `main`, so that it still sees the arguments and can return early. */
function asScript(cadence: string, authorizers: Address[]): string {
  const code = cadence.replace(STRINGS_AND_COMMENTS, (text) => " ".repeat(text.length));
  const opening = OPENING.exec(code);
  if (opening === null || /\}\s*(pre|execute|post)\s*\{/.test(code)) {
    throw new FindKitError("INVALID_ARGUMENT", "A dry run takes a transaction whose only part is `prepare`.");
  }
  const [matched, parameters = "", accounts = ""] = opening;
  const types = [...accounts.matchAll(ACCOUNT_PARAMETER)].map(([, type]) => type);
  if (types.length !== authorizers.length) {
    const message = `The transaction takes ${types.length} authorizers, not ${authorizers.length}.`;
    throw new FindKitError("INVALID_ARGUMENT", message);
  }
  return [
    cadence.slice(0, opening.index),
    `access(all) fun main(${parameters}) { let dryRunPrepare = fun (${accounts}) {`,
    cadence.slice(opening.index + matched.length, code.lastIndexOf("}")),
    `dryRunPrepare(${types.map((type, at) => `getAuthAccount<${type}>(${authorizers[at]})`).join(", ")})\n}`,
  ].join("");
}
