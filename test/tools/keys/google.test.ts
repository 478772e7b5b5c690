import { inspect } from "node:util";
import { verifySignature } from "../../../src/client/signers/verify";
import { type GoogleKmsKey, googleKmsSigner } from "../../../src/tools/keys/kms";
import { refused } from "../../support";
import { CREDENTIALS, KEYS, withKms } from "./standIn";

const kms = withKms();
const { resourceId } = KEYS.ECDSA_P256;

function signerWith(options: Partial<GoogleKmsKey> = {}) {
  return googleKmsSigner({ address: "0x01", resourceId, credentials: CREDENTIALS, endpoint: kms.endpoint, ...options });
}

test("a message past KMS's 64 kB is signed", async () => {
  const signer = await signerWith();
  const message = new Uint8Array(200_000).fill(7);
  expect(verifySignature(signer, message, Buffer.from(await signer.sign(message)).toString("hex"))).toBe(true);
});

test.each([
  [{ resourceId: resourceId.replace(/\/cryptoKeyVersions.*/, "") }, "KEY_INVALID", "a key's version"],
  [{ resourceId: `${resourceId}0` }, "SIGNING_FAILED", "not found"],
  [{ credentials: { type: "service_account" } }, "SIGNING_FAILED", "client_email"],
  [{ endpoint: "kms.invalid" }, "INVALID_ARGUMENT", "https URL"],
  [{ endpoint: "http://kms.invalid" }, "INVALID_ARGUMENT", "https URL"],
] as const)("%j is refused", async (options, code, cause) => {
  const error = await refused(signerWith(options), code);
  expect(error.message).toContain(cause);
  expect(inspect(error, { depth: 9 })).not.toContain("Bearer");
});

test.each([
  [{ algorithm: "EC_SIGN_P384_SHA384" }, "KEY_INVALID", "EC_SIGN_P384_SHA384"],
  [{ pem: KEYS.ECDSA_secp256k1.pem }, "SIGNING_FAILED", "damaged"],
  [{ pem: "", pemCrc32c: undefined }, "SIGNING_FAILED", "damaged"],
] as const)("public key %# is refused", async (change, code, cause) => {
  kms.alter = (reply) => ({ ...reply, ...change });
  expect((await refused(signerWith(), code)).message).toContain(cause);
});

test.each([
  ["is not DER", Buffer.alloc(64, 1)],
  ["is of another message", KEYS.ECDSA_P256.sign(Buffer.alloc(32, 1))],
])("a signature that %s is not passed on", async (_, signature) => {
  const signer = await signerWith();
  kms.alter = (reply) => ({ ...reply, signature: signature.toString("base64") });
  expect((await refused(signer.sign(new Uint8Array(1)), "SIGNING_FAILED")).message).toContain("damaged");
});

test("a server that never answers is given up on", async () => {
  kms.alter = () => null;
  await refused(signerWith({ timeout: 200 }), "SIGNING_FAILED");
});

test("without Google's package, the error says how to install it", async () => {
  jest.resetModules().doMock("@google-cloud/kms", () => {
    throw new Error("Cannot find module");
  });
  const error = await refused(signerWith(), "DEPENDENCY_MISSING").finally(() => jest.dontMock("@google-cloud/kms"));
  expect(error.message).toContain("npm install @google-cloud/kms");
});
