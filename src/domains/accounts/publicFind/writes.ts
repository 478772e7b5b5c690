import { build, type Built } from "../../../client/cadence/source";
import type { Client } from "../../../client/client";
import { refuseOptions } from "../../../client/seam/refusal";
import { userFor } from "../../../client/signing/users";
import { publicWrite } from "../../../client/writes/write";
import * as cadence from "../../../generated/publicAccounts";
import { FindKitError, hasCode } from "../../../values/error";
import type { AccountOptions, AddOptions } from "../options";

export const add = publicWrite((client, options: AddOptions) => buildAdd(client, options, null));

export const update = publicWrite((client, options: AddOptions & { oldAddress: string }) =>
  buildAdd(client, options, listedAs(client, options.network, options.oldAddress)),
);

export const remove = publicWrite((client, { name, network = "Flow", address }: AccountOptions) =>
  build(client, cadence.removeRelatedAccount, { name, network, address: listedAs(client, network, address) }),
);

function buildAdd(client: Client, options: AddOptions, oldAddress: string | null): Built {
  const { name, network = "Flow", signature } = options;
  refuseOptions({ signature });
  const address = isFlow(network) ? userFor(client, options.address) : trimmed(options.address);
  if (name === "" || address === "") throw invalid("A related account needs a name and an address.");
  if (!/^[a-z\d-]{1,32}$/i.test(network)) throw invalid('A network has 1 to 32 letters, digits and "-".');
  if (/^ethereum$/i.test(network) && !/^0x[a-f\d]{40}$/i.test(address)) {
    throw invalid("An Ethereum address is 0x and 40 hex digits.");
  }
  return build(client, cadence.addRelatedAccount, { name, network, address, oldAddress });
}

/** Another app can have stored any text under "Flow", and its owner must be able to take it off again. */
function listedAs(client: Client, network: string | undefined, address: string): string {
  const text = trimmed(address);
  try {
    return isFlow(network) ? userFor(client, text) : text;
  } catch (error) {
    if (hasCode(error, "NAME_INVALID", "ADDRESS_INVALID", "NOT_ON_THIS_DEPLOYMENT")) return text;
    throw error;
  }
}

function isFlow(network = "Flow"): boolean {
  return /^flow$/i.test(network);
}

function trimmed(address: string): string {
  if (typeof address !== "string") throw new FindKitError("INVALID_ARGUMENT", "An address is missing, or is not text.");
  return address.trim();
}

function invalid(message: string): FindKitError {
  return new FindKitError("RELATED_ACCOUNT_INVALID", message);
}
