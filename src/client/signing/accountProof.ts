import type { Address } from "../../values/address";

/** The bytes, as hex, that a wallet signs to prove an account to an app. */
export async function accountProofMessage(proof: {
  address: Address;
  nonce: string;
  appIdentifier: string;
}): Promise<string> {
  const { WalletUtils } = await import("@onflow/fcl");
  return WalletUtils.encodeAccountProof(proof);
}
