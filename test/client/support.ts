import type { Built, FindKit, LocalSigner, Receipt } from "../../src";
import type { TestAccount } from "../../src/tools/testing";
import { rawTransaction } from "../support";

export const NOTHING: Built = { name: "nothing", cadence: "transaction { prepare(signer: &Account) {} }", args: [] };

/** A payment of one dollar. */
export function dollarTo(account: TestAccount): { to: string; amount: string } {
  return { to: account.address, amount: "1" };
}

export function dollarsOf(account: TestAccount): Promise<string> {
  return account.kit.tokens.balance({ user: account.address, token: "USD" });
}

interface KeyOptions {
  publicKey: string;
  weight?: number;
  signatureAlgorithm?: string;
  hashAlgorithm?: string;
}

export function addKeys(account: TestAccount, keys: KeyOptions[]): Promise<Receipt> {
  const lines = keys.map(
    ({ publicKey, weight = 1000, signatureAlgorithm = "ECDSA_P256", hashAlgorithm = "SHA3_256" }) => `signer.keys.add(
      publicKey: PublicKey(
        publicKey: "${publicKey}".decodeHex(), signatureAlgorithm: SignatureAlgorithm.${signatureAlgorithm}),
      hashAlgorithm: HashAlgorithm.${hashAlgorithm}, weight: ${weight}.0)`,
  );
  return rawTransaction(account, lines.join("\n"), { auth: "Keys" });
}

export async function proposalKeyOf(kit: FindKit, { id }: Receipt): Promise<number> {
  const response = await fetch(`${kit.client.accessNode}/v1/transactions/${id}`);
  return Number(((await response.json()) as { proposal_key: { key_index: string } }).proposal_key.key_index);
}

/** As FCL's documentation has one written: it leaves the sequence number to FCL. */
export function fclAuthorization(signer: LocalSigner): (account: object) => object {
  const key = { addr: signer.address, keyId: 0 };
  return (account) => ({
    ...account,
    ...key,
    signingFunction: async ({ message }: { message: string }) => ({
      ...key,
      signature: Buffer.from(await signer.sign(Buffer.from(message, "hex"))).toString("hex"),
    }),
  });
}

/** As FCL's current user is for a wallet with pre-authz: an account for every role, whichever were asked for. */
export function preAuthzWallet(user: TestAccount, payer: TestAccount): (account: object) => object {
  const entry = ({ signer }: TestAccount, role: string): object =>
    fclAuthorization(signer)({ role: { proposer: false, payer: false, authorizer: false, [role]: true } });
  const resolve = async (): Promise<object[]> => [
    entry(user, "proposer"),
    entry(payer, "payer"),
    entry(user, "authorizer"),
  ];
  return (account) => ({ ...account, tempId: "CURRENT_USER", resolve });
}

/** A promise that the test settles. */
export function gate(): { opened: Promise<void>; open(): void } {
  let open = (): void => undefined;
  const opened = new Promise<void>((resolve) => (open = resolve));
  return { opened, open };
}
