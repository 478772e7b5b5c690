import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils";
import { build, resolveImports } from "../../client/cadence/source";
import type { Client } from "../../client/client";
import type { Contracts } from "../../client/networks";
import { send } from "../../client/sending/send";
import type { KeySigner } from "../../client/signer";
import * as cadence from "../../generated/deploy";
import { type CadenceFile, inWaves } from "../../services/disk/cadenceFiles";
import { parseAddress } from "../../values/address";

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
    const codes = wave.map((file) => toHex(resolveImports(file.code, all)));
    await send({ ...client, signer }, build(client, cadence.addContracts, { names, codes }));
  }
  return added;
}

/** Code travels as hex, since Cadence would normalise a string. */
export function toHex(code: string): string {
  return bytesToHex(utf8ToBytes(code));
}
