import { checkCount } from "../../../client/client";
import { FindKitError, messageOf } from "../../../values/error";
import { optionalPackage } from "../optional";

export interface KmsPublicKey {
  algorithm: string;
  pem: string;
  /** CRC32C. */
  pemChecksum: number | null;
}

/** The two calls that findkit makes on one version of a key. */
export interface KmsConnection {
  publicKey(): Promise<KmsPublicKey>;
  /** Returns DER. KMS refuses a digest that does not fit its CRC32C. */
  sign(digest: Uint8Array, checksum: number): Promise<Uint8Array>;
}

interface Settings {
  credentials?: object;
  endpoint?: string;
  timeout?: number;
}

const REMEDY = "Check the resource ID, the credentials, and that they have roles/cloudkms.signerVerifier on the key.";

export async function connect(name: string, { credentials, endpoint, ...settings }: Settings): Promise<KmsConnection> {
  const timeout = checkCount("timeout", settings.timeout ?? 15_000);
  const server = endpoint === undefined ? {} : parseEndpoint(endpoint);
  const { KeyManagementServiceClient } = await optionalPackage(
    "@google-cloud/kms",
    "A Google KMS key",
    () => import("@google-cloud/kms"),
  );
  const client = await attempt(`connect for ${name}`, async () => {
    const made = new KeyManagementServiceClient({
      ...server,
      credentials,
      // REST leaves no channel to close. It ignores a call's deadline, so the transport gets one too.
      fallback: true,
      clientOptions: { transporterOptions: { timeout } },
    });
    // Left to the first call, a failure here would be an unhandled rejection, which ends the process.
    await made.initialize();
    return made;
  });
  return {
    publicKey: () =>
      attempt(`give the public key of ${name}`, async () => {
        const [{ algorithm, pem, pemCrc32c }] = await client.getPublicKey({ name }, { timeout });
        return {
          algorithm: String(algorithm),
          pem: pem ?? "",
          pemChecksum: pemCrc32c ? Number(pemCrc32c.value) : null,
        };
      }),
    sign: (sha256, checksum) =>
      attempt(`sign with ${name}`, async () => {
        const request = { name, digest: { sha256 }, digestCrc32c: { value: checksum } };
        const [{ signature }] = await client.asymmetricSign(request, { timeout });
        return Uint8Array.from(signature as Uint8Array);
      }),
  };
}

/** Each request carries an access token, so only loopback may go without TLS. */
function parseEndpoint(endpoint: string): { protocol: string; apiEndpoint: string; port: number } {
  const url = URL.canParse(endpoint) ? new URL(endpoint) : null;
  const isLocal = url?.protocol === "http:" && ["127.0.0.1", "localhost", "[::1]"].includes(url.hostname);
  if (url === null || url.pathname !== "/" || !(url.protocol === "https:" || isLocal)) {
    const message = "The KMS endpoint must be an https URL with no path, or an http one on loopback.";
    throw new FindKitError("INVALID_ARGUMENT", message);
  }
  const port = Number(url.port || (isLocal ? 80 : 443));
  return { protocol: url.protocol.slice(0, -1), apiEndpoint: url.hostname, port };
}

async function attempt<Result>(action: string, call: () => Promise<Result>): Promise<Result> {
  try {
    return await call();
  } catch (error) {
    // The library's error is not kept as the cause, since it can hold the request and its access token.
    throw new FindKitError("SIGNING_FAILED", `Cloud KMS did not ${action} (${messageOf(error)}). ${REMEDY}`);
  }
}
