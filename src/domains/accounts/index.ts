import { build, type Built } from "../../client/cadence/source";
import type { Client, ReadOptions } from "../../client/client";
import { query } from "../../client/reading/query";
import { lazily } from "../../client/seam/lazily";
import { served } from "../../client/seam/served";
import { signerAddress, userFor } from "../../client/signing/users";
import { servedWrite, write } from "../../client/writes/write";
import * as cadence from "../../generated/accounts";
import { normalizeUser, type User } from "../../values/name";
import { emeraldAccounts, type RelatedAccount } from "./emerald";
import { proofOf } from "./ethereum";
import type { AccountOptions, AddOptions } from "./options";

export type { AccountOptions, AddOptions };

export { emeraldAccounts, type RelatedAccount };

const accountsOf = served(
  (client, user: string, options?: ReadOptions) => query(client, cadence.getRelatedAccounts, { user }, options),
  lazily(() => import("./publicFind/reads").then(({ accountsOf }) => accountsOf)),
);

/** A user's related accounts, of which there are at most 32, and then those from Emerald ID. */
export async function list(client: Client, user: User, options?: ReadOptions): Promise<RelatedAccount[]> {
  const keyOf = ({ network, name, address }: RelatedAccount): string => [network, name, address].join("\0");
  const who = userFor(client, user);
  const [own, emerald] = await Promise.all([accountsOf(client, who, options), emeraldAccounts(client, who, options)]);
  return [...own.sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1)), ...emerald];
}

/** What an Ethereum account signs to be linked to a user. It changes with each proof. */
export async function ethereumMessage(client: Client, user: User, options?: ReadOptions): Promise<string> {
  return query(client, cadence.getEthereumMessage, { user: normalizeUser(user) }, options);
}

/** Lists an account. With a signature, it also proves one that is listed already. */
export const add = servedWrite(
  write((client, options: AddOptions) => buildAdd(client, options, null)),
  () => import("./publicFind/writes").then(({ add }) => add),
);

/** Replaces an address. The new one has no trust until it is proven or lists the signer back. */
export const update = servedWrite(
  write((client, options: AddOptions & { oldAddress: string }) =>
    buildAdd(client, options, addressOn(options.network, options.oldAddress ?? "")),
  ),
  () => import("./publicFind/writes").then(({ update }) => update),
);

export const remove = servedWrite(
  write((client, { name, network = "Flow", address }: AccountOptions) =>
    build(client, cadence.removeRelatedAccount, { name, network, address: addressOn(network, address) }),
  ),
  () => import("./publicFind/writes").then(({ remove }) => remove),
);

async function buildAdd(client: Client, options: AddOptions & ReadOptions, oldAddress: string | null): Promise<Built> {
  const { name, network = "Flow", signature } = options;
  const address = addressOn(network, options.address);
  const proof =
    signature === undefined
      ? { publicKey: "", signature: "" }
      : proofOf(await ethereumMessage(client, await signerAddress(client), options), signature);
  return build(client, cadence.addRelatedAccount, { name, network, address, oldAddress, ...proof });
}

function addressOn(network: string | undefined, address: string): string {
  if (/^flow$/i.test(network ?? "Flow")) return normalizeUser(address);
  return typeof address === "string" ? address.trim() : address;
}
