import { googleKmsSigner } from "../../../src/tools/keys/kms";
import type { Devnet, TestAccount } from "../../../src/tools/testing";
import { addKeys, NOTHING, proposalKeyOf } from "../../client/support";
import { withDevnet } from "../../support";
import { failure, findkit, folderWith } from "../cli/support";
import { CREDENTIALS, KEYS, withKms } from "./standIn";

const kms = withKms();
let net: Devnet;
let alice: TestAccount;
withDevnet(async (started) => {
  net = started;
  alice = await net.createAccount();
  const keys = Object.entries(KEYS).map(([signatureAlgorithm, { publicKey }]) => ({ signatureAlgorithm, publicKey }));
  await addKeys(
    alice,
    keys.map((key) => ({ ...key, hashAlgorithm: "SHA2_256" })),
  );
});

test.each([
  ["ECDSA_P256", 1],
  ["ECDSA_secp256k1", 2],
] as const)("a program sends a transaction with an %s key", async (curve, keyIndex) => {
  const { resourceId } = KEYS[curve];
  const access = { credentials: CREDENTIALS, endpoint: kms.endpoint };
  const signer = await googleKmsSigner({ address: alice.address, resourceId, ...access });
  expect(signer.signatureAlgorithm).toBe(curve);
  expect(await proposalKeyOf(net.kit, await net.kit.as(signer).send(NOTHING))).toBe(keyIndex);
});

test("the command signs with a google-kms key of flow.json, if the account holds it", async () => {
  const key = { type: "google-kms", resourceID: KEYS.ECDSA_P256.resourceId };
  const accounts = { vault: { address: alice.address, key }, other: { address: net.admin.address, key } };
  const folder = folderWith({
    "flow.json": { networks: { emulator: net.accessNode }, accounts },
    "findkit.json": { emulator: net.contracts },
    "google.json": CREDENTIALS,
    ".env": `GOOGLE_APPLICATION_CREDENTIALS=google.json\nFINDKIT_KMS_ENDPOINT=${kms.endpoint}`,
  });
  expect(await findkit(folder, "register alice --signer other")).toMatchObject(failure(2, "has no live key"));
  expect(await findkit(folder, "register alice --signer vault")).toMatchObject({ code: 0 });
  expect(await net.kit.names.resolve("alice")).toBe(alice.address);
});
