import { CURVES } from "../../client/signers/algorithms";
import { bareHex } from "../../values/address";
import { FindKitError } from "../../values/error";

/** Checked here, since the sponsor would pay for a transaction that failed on a bad key. */
export function parseKey(key: Record<string, unknown>): { publicKey: string; isSecp256k1: boolean; isSha2: boolean } {
  const { signatureAlgorithm = "ECDSA_P256", hashAlgorithm = "SHA3_256" } = key;
  const publicKey = bareHex(String(key.publicKey).toLowerCase());
  const [isSecp256k1, isSha2] = [signatureAlgorithm === "ECDSA_secp256k1", hashAlgorithm === "SHA2_256"];
  if ((!isSecp256k1 && signatureAlgorithm !== "ECDSA_P256") || (!isSha2 && hashAlgorithm !== "SHA3_256")) {
    throw new FindKitError(
      "KEY_INVALID",
      "The curve is ECDSA_P256 or ECDSA_secp256k1, and the hash SHA3_256 or SHA2_256.",
    );
  }
  try {
    CURVES[isSecp256k1 ? "ECDSA_secp256k1" : "ECDSA_P256"].Point.fromHex(`04${publicKey}`).assertValidity();
  } catch (cause) {
    throw new FindKitError("KEY_INVALID", "publicKey must be 128 hex digits that make a point on the curve.", {
      cause,
    });
  }
  return { publicKey, isSecp256k1, isSha2 };
}
