import { createPublicKey, generateKeyPairSync } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import { type AddressInfo, Socket } from "node:net";
import { json } from "node:stream/consumers";
import { p256 } from "@noble/curves/nist";
import { secp256k1 } from "@noble/curves/secp256k1";
import { buf as crc32c } from "crc-32/crc32c";

const RING = "projects/test/locations/global/keyRings/ring";

/** A service account signs its own tokens, so with these Google's library asks nobody for one. */
export const CREDENTIALS = {
  type: "service_account",
  project_id: "test",
  client_email: "signer@test.invalid",
  private_key: generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey.export({ type: "pkcs8", format: "pem" }),
};

export const KEYS = {
  ECDSA_P256: keyOn(p256, "P-256", "EC_SIGN_P256_SHA256"),
  ECDSA_secp256k1: keyOn(secp256k1, "secp256k1", "EC_SIGN_SECP256K1_SHA256"),
};

export interface Kms {
  endpoint: string;
  /** Changes each reply that succeeds. Null leaves the request unanswered. */
  alter: (reply: object) => object | null;
}

function keyOn(curve: typeof p256, crv: string, algorithm: string) {
  const secret = curve.utils.randomSecretKey();
  const point = Buffer.from(curve.getPublicKey(secret, false).slice(1));
  const [x, y] = [point.toString("base64url", 0, 32), point.toString("base64url", 32)];
  const key = createPublicKey({ format: "jwk", key: { kty: "EC", crv, x, y } });
  return {
    resourceId: `${RING}/cryptoKeys/${crv}/cryptoKeyVersions/1`,
    algorithm,
    publicKey: point.toString("hex"),
    pem: String(key.export({ type: "spki", format: "pem" })),
    sign: (digest: Buffer) =>
      Buffer.from(curve.sign(digest, secret, { lowS: false, extraEntropy: true }).toBytes("der")),
  };
}

/** Plays Cloud KMS's REST API on loopback, and fails the file if anything tries to connect elsewhere. */
export function withKms(): Kms {
  const kms: Kms = { endpoint: "", alter: (reply) => reply };
  const server = createServer(async (request, response) => {
    const [status, body] = await answer(request);
    const reply = status === 200 ? kms.alter(body) : { error: { code: status, ...body } };
    if (reply !== null) response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(reply));
  });
  const elsewhere: string[] = [];
  const { connect } = Socket.prototype;
  beforeAll(async () => {
    jest.spyOn(Socket.prototype, "connect").mockImplementation(function (this: Socket, ...args) {
      const { host } = args.flat()[0] as { host?: string };
      if (host === "127.0.0.1") return connect.apply(this, args);
      elsewhere.push(String(host));
      throw new Error(`Refused to connect to ${host}`);
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    kms.endpoint = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  });
  afterEach(() => {
    kms.alter = (reply) => reply;
    expect(elsewhere).toEqual([]);
  });
  afterAll(() => {
    jest.restoreAllMocks();
    server.close().closeAllConnections();
  });
  return kms;
}

async function answer(request: IncomingMessage): Promise<[number, object]> {
  if (!request.headers.authorization?.startsWith("Bearer ")) return [401, { status: "UNAUTHENTICATED" }];
  const [, name, method] = /^\/v1\/(.*)(\/publicKey|:asymmetricSign)/.exec(request.url ?? "") ?? [];
  const key = Object.values(KEYS).find(({ resourceId }) => resourceId === name);
  if (key === undefined) return [404, { status: "NOT_FOUND", message: "CryptoKeyVersion not found." }];
  const { pem, algorithm } = key;
  if (method === "/publicKey") return [200, { name, pem, algorithm, pemCrc32c: checksumOf(Buffer.from(pem)) }];

  const body = (await json(request)) as { digest: { sha256: string }; digestCrc32c: unknown };
  const digest = Buffer.from(body.digest.sha256, "base64");
  if (String(body.digestCrc32c) !== checksumOf(digest)) return [400, { status: "INVALID_ARGUMENT", message: "CRC" }];
  const der = key.sign(digest);
  return [
    200,
    { name, signature: der.toString("base64"), signatureCrc32c: checksumOf(der), verifiedDigestCrc32c: true },
  ];
}

function checksumOf(bytes: Buffer): string {
  return String(crc32c(bytes) >>> 0);
}
