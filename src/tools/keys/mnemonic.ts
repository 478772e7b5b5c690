import { bytesToHex } from "@noble/hashes/utils";
import type { SignatureAlgorithm } from "../../client/signers/local";
import { FindKitError } from "../../values/error";
import { optionalPackage } from "./optional";

export interface MnemonicKey {
  /** English BIP-39 words. */
  mnemonic: string;
  derivationPath?: string;
  signatureAlgorithm?: SignatureAlgorithm;
}

const FLOW_PATH = "m/44'/539'/0'/0/0";
const FIRST_HARDENED_INDEX = 2 ** 31;

/** The private key that the Flow CLI derives, by SLIP-10. No error shows the words. */
export async function privateKeyFromMnemonic(key: MnemonicKey): Promise<string> {
  const path = parsePath(key.derivationPath ?? FLOW_PATH);
  // The small BIP-32 libraries have no P-256, which is Flow's default curve.
  const { initWasm } = await optionalPackage(
    "@trustwallet/wallet-core",
    "A bip44 key",
    () => import("@trustwallet/wallet-core"),
  );
  const { Curve, HDWallet, Mnemonic } = await initWasm();
  const words = key.mnemonic.trim().split(/\s+/).join(" ");
  if (!Mnemonic.isValid(words)) {
    throw new FindKitError("KEY_INVALID", "mnemonic must be 12 to 24 BIP-39 words whose checksum fits.");
  }
  const curve = key.signatureAlgorithm === "ECDSA_secp256k1" ? Curve.secp256k1 : Curve.nist256p1;
  return bytesToHex(HDWallet.createWithMnemonic(words, "").getKeyByCurve(curve, path).data());
}

/** The library aborts on a bad path, and does not say why. */
function parsePath(text: string): string {
  const path = text.replace(/\s/g, "");
  const indexes = path.match(/\d+/g) ?? [];
  if (!/^m(\/\d+'?)+$/.test(path) || indexes.some((index) => Number(index) >= FIRST_HARDENED_INDEX)) {
    throw new FindKitError("KEY_INVALID", `derivationPath must look like ${FLOW_PATH}.`);
  }
  return path;
}
