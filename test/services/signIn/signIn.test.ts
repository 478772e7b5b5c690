import { WalletUtils } from "@onflow/fcl";
import { createFindKit, localSigner } from "../../../src";
import { passphraseKey, passphraseSigner } from "../../../src/domains/login";
import { createSignIn, startServer } from "../../../src/services/server";
import { rawTransaction, refused, withDevnet } from "../../support";

let net, alice, bob;
withDevnet(async (started) => {
  net = started;
  [alice, bob] = await net.createAccounts(2);
  await alice.kit.names.register({ name: "alice", maxAmount: "5" });
});

describe("an account proof", () => {
  const app = "https://app.example";
  async function prove(nonce, { signer = alice.signer, appIdentifier = app, keyIds = [0] } = {}) {
    const message = WalletUtils.encodeAccountProof({ address: alice.address, nonce, appIdentifier });
    const signature = Buffer.from(await signer.sign(Buffer.from(message, "hex"))).toString("hex");
    return { address: alice.address, nonce, signatures: keyIds.map((keyId) => ({ keyId, signature })) };
  }

  test("gives the address and name, once", async () => {
    const signIn = createSignIn(net.kit.client, { appIdentifier: app });
    const proof = await prove(await signIn.nonce());
    const [first, second] = await Promise.allSettled([signIn.verify(proof), signIn.verify(proof)]);
    expect(first).toMatchObject({ value: { address: alice.address, name: "alice" } });
    expect(second).toMatchObject({ reason: { code: "PROOF_INVALID" } });
  });

  test("is refused for another app, key or nonce, and when it is old", async () => {
    const signIn = createSignIn(net.kit.client, { appIdentifier: app });
    await refused(
      signIn.verify(await prove(await signIn.nonce(), { appIdentifier: "https://other.example" })),
      "PROOF_INVALID",
    );
    await refused(signIn.verify(await prove(await signIn.nonce(), { signer: bob.signer })), "PROOF_INVALID");
    await refused(signIn.verify(await prove(await signIn.nonce(), { keyIds: [] })), "PROOF_INVALID");
    await refused(signIn.verify(await prove("ab".repeat(32))), "PROOF_INVALID");
    const hasty = createSignIn(net.kit.client, { appIdentifier: app, nonceLifetime: {} });
    await refused(hasty.verify(await prove(await hasty.nonce())), "PROOF_INVALID");
  });

  test("needs live keys of full weight, each counted once", async () => {
    const add =
      "signer.keys.add(publicKey: signer.keys.get(keyIndex: 0)!.publicKey, hashAlgorithm: HashAlgorithm.SHA3_256, weight: 500.0)";
    await rawTransaction(alice, `${add}\n${add}\nsigner.keys.revoke(keyIndex: 0)`, { auth: "Keys" });
    const signIn = createSignIn(net.kit.client, { appIdentifier: app });
    const verify = async (keyIds) => signIn.verify(await prove(await signIn.nonce(), { keyIds }));
    for (const keyIds of [[0], [1], [1, 1]]) await refused(verify(keyIds), "PROOF_INVALID");
    expect((await verify([1, 2])).name).toBe("alice");
  });
});

describe("easy login", () => {
  const passphrase = "walnut gravel ostrich lantern fjord bicycle";

  test("a new user with no FLOW gets an account and a name, and comes back with the two words they know", async () => {
    const server = await startServer(net.kit.client, { sponsor: { signer: bob.signer } });
    const kit = createFindKit({
      network: "emulator",
      accessNode: net.accessNode,
      contracts: net.contracts,
      sponsor: server.url,
    });
    try {
      const key = await passphraseKey(kit.client, { name: "carol", passphrase });
      const address = await kit.sponsor.createAccount(key);
      const { voucherId } = await net.admin.kit.vouchers.mint({ to: address, minLength: 5 });
      await kit.as(localSigner({ ...key, address })).vouchers.redeem({ voucherId, name: "carol" });

      const signer = await passphraseSigner(kit.client, {
        name: "Carol.find",
        passphrase: ` ${passphrase.replace(" ", "  ")}\n`,
      });
      await kit.as(signer).profiles.edit({ description: "Back again" });
      expect(await kit.profiles.get("carol")).toMatchObject({ address, description: "Back again" });
      await refused(passphraseSigner(kit.client, { name: "carol", passphrase: `${passphrase}s` }), "KEY_INVALID");
      await refused(passphraseSigner(kit.client, { name: "nobody", passphrase }), "NAME_NOT_REGISTERED");
    } finally {
      await server.stop();
    }
  });

  test("the key is scrypt's, as Node computes it", async () => {
    const { scryptSync } = await import("node:crypto");
    const seed = scryptSync(passphrase, "findkit easy login 1:emulator:carol", 48, {
      N: 2 ** 17,
      r: 8,
      p: 1,
      maxmem: 2 ** 28,
    });
    const order = 0xffffffff00000000ffffffffffffffffbce6faada7179e84f3b9cac2fc632551n;
    const expected = (BigInt(`0x${seed.toString("hex")}`) % (order - 1n)) + 1n;
    expect(BigInt(`0x${(await passphraseKey(net.kit.client, { name: "carol", passphrase })).privateKey}`)).toBe(
      expected,
    );
  });

  test.each([
    "",
    "password123",
    "Tr0ub4dor&3",
    "correct horse battery staple",
    "carol carol carol carol carol",
    "a".repeat(200),
  ])("%j is too weak", async (weak) => {
    await refused(passphraseKey(net.kit.client, { name: "carol", passphrase: weak }), "PASSPHRASE_WEAK");
  });
});
