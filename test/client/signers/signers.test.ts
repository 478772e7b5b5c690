import { createECDH, createPrivateKey, sign } from "node:crypto";
import { inspect } from "node:util";
import { createFindKit, type Fcl, generateKey, type KeySigner, localSigner } from "../../../src";
import type { Devnet, TestAccount } from "../../../src/tools/testing";
import { refused, withDevnet } from "../../support";
import { type FaultProxy, POST_TRANSACTION, withProxy } from "../../support/proxy";
import { addKeys, dollarsOf, dollarTo, fclAuthorization, NOTHING, proposalKeyOf } from "../support";

let net: Devnet;
let proxy: FaultProxy;
let alice: TestAccount, bob: TestAccount;
withDevnet(async (started) => {
  net = started;
  [alice, bob] = (await net.createAccounts(2, { usd: "100" })) as [TestAccount, TestAccount];
});
withProxy(
  () => net,
  (started) => (proxy = started),
);
afterEach(() => jest.restoreAllMocks());

describe("a local key", () => {
  test("signs with each curve and hash, and finds the key that fits", async () => {
    const keys = (["ECDSA_P256", "ECDSA_secp256k1"] as const).flatMap((signatureAlgorithm) => {
      const pair = generateKey(signatureAlgorithm);
      return (["SHA2_256", "SHA3_256"] as const).map((hashAlgorithm) => ({
        ...pair,
        signatureAlgorithm,
        hashAlgorithm,
      }));
    });
    await addKeys(alice, keys);
    const used: number[] = [];
    for (const key of keys) {
      const receipt = await net.kit.as(localSigner({ ...key, address: alice.address })).send(NOTHING);
      used.push(await proposalKeyOf(net.kit, receipt));
    }
    expect(used).toEqual([1, 2, 3, 4]);
  });

  test.each([
    { privateKey: "01".repeat(32) },
    { signatureAlgorithm: "ECDSA_secp256k1" },
    { hashAlgorithm: "SHA2_256" },
    { keyIndex: 1 },
  ] as const)("is refused before sending with the wrong %j", async (wrong) => {
    await refused(proxy.kit({ signer: localSigner({ ...alice, ...wrong }) }).send(NOTHING), "KEY_INVALID");
    expect(proxy.count(POST_TRANSACTION)).toBe(0);
  });

  test.each(["", "00".repeat(32), "ff".repeat(32), "ab".repeat(31)])("cannot be %j", (privateKey) =>
    refused(() => localSigner({ address: "0x1", privateKey }), "KEY_INVALID"),
  );

  test("never shows in a log or an error", async () => {
    const { privateKey } = alice;
    const mixedUp = await refused(() => localSigner({ ...alice, hashAlgorithm: privateKey as never }), "KEY_INVALID");
    const asSigner = await refused(net.kit.as(privateKey as never).send(NOTHING), "INVALID_ARGUMENT");
    expect(inspect([alice.kit, mixedUp, asSigner], { depth: null })).not.toContain(privateKey.slice(0, 32));
  });
});

describe("a custom signer", () => {
  test("can sign elsewhere, and later", async () => {
    const curve = createECDH("prime256v1");
    curve.setPrivateKey(alice.privateKey, "hex");
    const point = curve.getPublicKey();
    const [d, x, y] = [Buffer.from(alice.privateKey, "hex"), point.subarray(1, 33), point.subarray(33)].map((bytes) =>
      bytes.toString("base64url"),
    );
    const key = createPrivateKey({ format: "jwk", key: { kty: "EC", crv: "P-256", d, x, y } });
    const remote: KeySigner = {
      address: alice.address,
      sign: async (message) => {
        await new Promise(setImmediate);
        return sign("sha3-256", message, { key, dsaEncoding: "ieee-p1363" });
      },
    };
    await net.kit.as(remote).names.pay(dollarTo(bob));
    expect(await dollarsOf(bob)).toBe("101");
  });

  test("that throws fails quietly, asks nobody else to sign, and frees the queue", async () => {
    const logged = jest.spyOn(console, "error").mockImplementation();
    const cause = new Error("the vault is sealed");
    const flaky = { address: alice.address, sign: jest.fn(alice.signer.sign).mockRejectedValueOnce(cause as never) };
    const payer = { address: bob.address, sign: jest.fn(bob.signer.sign) };
    const kit = proxy.kit({ signer: flaky, payer });
    const [error] = await Promise.all([refused(kit.send(NOTHING), "SIGNING_FAILED"), kit.send(NOTHING)]);
    expect([error.cause, error.transactionId]).toEqual([cause, null]);
    expect([logged.mock.calls.length, payer.sign.mock.calls.length, proxy.count(POST_TRANSACTION)]).toEqual([0, 1, 1]);
  });

  test("that returns DER is told so", async () => {
    const der = net.kit.as({ address: alice.address, sign: () => new Uint8Array(71) });
    expect((await refused(der.send(NOTHING), "SIGNING_FAILED")).message).toContain("64 bytes");
  });
});

describe("FCL", () => {
  test("an authorization function signs, and its writes queue", async () => {
    proxy.on(/^GET \/v1\/accounts/, () => ({ status: 503 }), 1);
    const kit = proxy.kit({ signer: fclAuthorization(alice.signer) });
    await Promise.all([1, 2, 3].map(() => kit.names.pay(dollarTo(bob))));
    expect([await dollarsOf(bob), proxy.count(POST_TRANSACTION)]).toEqual(["103", 3]);
  });

  test("the current user of the dapp's FCL signs, unless the kit has a signer", async () => {
    const fcl = { currentUser: { authorization: fclAuthorization(alice.signer) } } as unknown as Fcl;
    const kit = createFindKit({ network: "emulator", accessNode: net.accessNode, contracts: net.contracts, fcl });
    await kit.names.pay({ to: bob.address, amount: "5" });
    await kit.as(bob.signer).names.pay(dollarTo(alice));
    expect(await dollarsOf(alice)).toBe("96");
    expect(await kit.fcl()).toBe(fcl);
  });

  test("a wallet that declines gives SIGNING_FAILED", async () => {
    jest.spyOn(console, "error").mockImplementation();
    const kit = proxy.kit({ signer: () => Promise.reject("Declined: Externally Halted") });
    expect((await refused(kit.send(NOTHING), "SIGNING_FAILED")).message).toContain("Declined");
    expect(proxy.count(POST_TRANSACTION)).toBe(0);
  });

  test("a wallet that loses the race for its key is not asked twice", async () => {
    await alice.kit.send(NOTHING);
    const stale = (account: object): object => ({ ...fclAuthorization(alice.signer)(account), sequenceNum: 0 });
    await refused(proxy.kit({ signer: stale }).send(NOTHING), "SEQUENCE_NUMBER");
    expect(proxy.count(POST_TRANSACTION)).toBe(1);
  });
});
