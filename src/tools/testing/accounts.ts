import { build } from "../../client/cadence/source";
import { checkCount } from "../../client/client";
import type { Receipt } from "../../client/sending/receipt";
import { generateKey, type LocalSigner, localSigner } from "../../client/signers/local";
import * as cadence from "../../generated/devnet";
import type { FindKit } from "../../kit";
import { type Address, parseAddress } from "../../values/address";
import type { Amount } from "../../values/amount";
import { FindKitError } from "../../values/error";

export interface TestAccount {
  address: Address;
  /** A throwaway P-256 key that signs with SHA3-256. */
  privateKey: string;
  signer: LocalSigner;
  kit: FindKit;
}

export interface AccountOptions {
  /** Above the minimum balance. Default "1000". */
  flow?: Amount;
  /** Default "10000". With null the account has no USD vault. */
  usd?: Amount | null;
  /** How many copies of its key it has, and so how many writes can be in flight. Default 1. */
  keys?: number;
}

const KEYS_A_TRANSACTION = 50;
// On mainnet's weights an account takes about 330 of a transaction's 9,999 units.
const ACCOUNTS_A_TRANSACTION = 25;

export function accountOf(kit: FindKit, address: Address, privateKey: string): TestAccount {
  const signer = localSigner({ address, privateKey });
  return { address, privateKey, signer, kit: kit.as(signer) };
}

export async function createAccounts(
  faucet: FindKit,
  count: number,
  options: AccountOptions = {},
): Promise<TestAccount[]> {
  const { flow = "1000", usd = "10000", keys: keyCount = 1 } = options;
  checkCount("count", count);
  if (checkCount("keys", keyCount) === 0) throw new FindKitError("INVALID_ARGUMENT", "An account needs a key.");
  const accounts: TestAccount[] = [];
  while (accounts.length < count) {
    const length = Math.min(count - accounts.length, ACCOUNTS_A_TRANSACTION, Math.ceil(KEYS_A_TRANSACTION / keyCount));
    const keys = Array.from({ length }, () => generateKey());
    const args = { publicKeys: keys.map((key) => key.publicKey), keyCount, flow, dollars: usd };
    const addresses = createdAccounts(await faucet.send(build(faucet.client, cadence.createAccounts, args)));
    accounts.push(...keys.map((key, at) => accountOf(faucet, addresses[at] as Address, key.privateKey)));
  }
  return accounts;
}

export function createdAccounts(receipt: Receipt): Address[] {
  const events = receipt.otherEvents.filter((event) => event.type === "flow.AccountCreated");
  return events.map((event) => parseAddress(event.data.address as string));
}
