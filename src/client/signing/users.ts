import { type Address, parseAddress } from "../../values/address";
import { FindKitError } from "../../values/error";
import { normalizeUser, type User } from "../../values/name";
import type { Client } from "../client";
import { assertOwnDeployment } from "../seam/refusal";
import { fclOf } from "./wallet";

/** A user in the form that a script takes. The public deployment would abort on a namespace or subname. */
export function userFor(client: Client, user: User): string {
  const normal = normalizeUser(user);
  if (normal.includes(".")) assertOwnDeployment(client, `The name "${normal}"`);
  return normal;
}

/** The account that will sign. A wallet's user is asked to sign in if they have not. */
export async function signerAddress(client: Client): Promise<Address> {
  const { signer } = client;
  if (signer !== null && typeof signer !== "function") return parseAddress(signer.address);
  const { addr } = signer === null ? {} : ((await signer({} as never)) as { addr?: string | null });
  if (addr) return parseAddress(addr);
  const { currentUser } = await fclOf(client);
  const address = (await currentUser.snapshot()).addr ?? (await currentUser.authenticate())?.addr;
  if (!address) throw new FindKitError("SIGNER_REQUIRED", "Nobody is signed in to the wallet.");
  return parseAddress(address);
}
