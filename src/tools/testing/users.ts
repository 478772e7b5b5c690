import type { FindKit } from "../../kit";
import type { Address } from "../../values/address";
import { FindKitError, invalid, quote } from "../../values/error";
import { isRecord } from "../../values/json";
import type { User } from "../../values/name";
import type { TestAccount } from "./accounts";

/** An account, an address or a name. */
export type DevnetUser = TestAccount | { address: string } | User;

export interface Users {
  /** `option` is what an error calls the user. */
  addressOf(user: DevnetUser, option: string): Promise<Address>;
  /** Undefined if the devnet has no key for the user. */
  find(user: DevnetUser, option: string): Promise<TestAccount | undefined>;
  /** For what only the user can sign. */
  accountOf(user: DevnetUser, option: string): Promise<TestAccount>;
}

/** `held` gives the accounts whose keys the devnet has now, the latest last. */
export function usersOf(kit: FindKit, held: () => TestAccount[]): Users {
  async function addressOf(user: DevnetUser, option: string): Promise<Address> {
    const text = isRecord(user) ? user.address : user;
    if (typeof text !== "string") {
      const hint = isRecord(user) && "then" in user ? " Is an await missing?" : "";
      throw invalid(`${option} is ${quote(user)}. Give an account, an address or a name.${hint}`);
    }
    const address = await kit.names.resolve(text);
    if (address !== null) return address;
    throw new FindKitError("NAME_NOT_REGISTERED", `${option} is ${quote(text)}, which nobody holds on this devnet.`);
  }

  async function find(user: DevnetUser, option: string): Promise<TestAccount | undefined> {
    const address = await addressOf(user, option);
    // A caller's own account brings its key, which may have replaced the one that the devnet knows.
    if (typeof user === "object" && "signer" in user) return { ...user, address, kit: kit.as(user.signer) };
    return held().findLast((account) => account.address === address);
  }

  async function accountOf(user: DevnetUser, option: string): Promise<TestAccount> {
    const account = await find(user, option);
    if (account !== undefined) return account;
    const address = await addressOf(user, option);
    const message = `${option} has to sign, and this devnet has no key for ${address}. Give an account from createAccount().`;
    throw new FindKitError("SIGNER_REQUIRED", message);
  }

  return { addressOf, find, accountOf };
}
