import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils";
import type { Client } from "../client/client";
import { request } from "../client/http";
import type { Contracts } from "../client/networks";
import { send } from "../client/send";
import type { KeySigner } from "../client/signer";
import { build, resolveImports } from "../client/source";
import * as cadence from "../generated/deploy";
import { parseAddress } from "../values/address";
import { FindKitError } from "../values/error";
import { type CadenceFile, contractsFor, inWaves, type Target } from "./files";

/** Adds contracts to the signer's account in the order of their imports, and returns their addresses. */
export async function addContracts(
  client: Client,
  signer: KeySigner,
  files: Pick<CadenceFile, "name" | "code">[],
): Promise<Contracts> {
  const added = Object.fromEntries(files.map(({ name }) => [name, parseAddress(signer.address)]));
  const all = { ...client.contracts, ...added };
  for (const wave of inWaves(files)) {
    const names = wave.map((file) => file.name);
    // As hex, since Cadence would normalise a string.
    const codes = wave.map((file) => bytesToHex(utf8ToBytes(resolveImports(file.code, all))));
    await send({ ...client, signer }, build(client, cadence.addContracts, { names, codes }));
  }
  return added;
}

/** Installs findkit in the signer's account, which starts with every role. */
export async function deployContracts(client: Client, signer: KeySigner, target: Target): Promise<Contracts> {
  if (target === "devnet") await assertEmulator(client);
  return addContracts(client, signer, contractsFor(target));
}

/** Asks the node, since `network` is only what the caller believes. */
async function assertEmulator(client: Client): Promise<void> {
  const { chain_id: chain } = await request<{ chain_id: string }>(client, "/v1/network/parameters");
  if (chain !== "flow-emulator") {
    const message = `The devnet contracts let anyone move time and mint dollars, so they cannot go on ${chain}.`;
    throw new FindKitError("DEPLOY_REFUSED", message);
  }
}
