import { type Address, parseAddress } from "../../values/address";
import { FindKitError } from "../../values/error";
import { normalizeUser, type User } from "../../values/name";
import type { Client } from "../client";
import { assertOwnDeployment } from "../seam/refusal";
import { nameLikeAddress, normalName } from "../seam/spelling";
import { fclOf } from "./wallet";

/** A user in the form that a script takes. The public deployment would abort on a namespace or subname. */
export function userFor(client: Client, user: User): string {
  return nameLikeAddress(client, user) ?? withinReach(client, normalizeUser(user));
}

/** The same for a name. */
export function nameFor(client: Client, name: string): string {
  return withinReach(client, normalName(client, name));
}

function withinReach(client: Client, normal: string): string {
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
