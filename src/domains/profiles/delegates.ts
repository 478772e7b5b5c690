import { build } from "../../client/cadence/source";
import type { Client, ReadOptions } from "../../client/client";
import { query } from "../../client/reading/query";
import { write } from "../../client/writes/write";
import * as cadence from "../../generated/profiles";
import type { Address } from "../../values/address";
import { normalizeUser, type User } from "../../values/name";

export type DelegateRight = "edit" | "follow" | "post";

/** Replaces a delegate's rights. An account has up to 16 delegates. */
export const setDelegate = write((client, { delegate, rights }: { delegate: User; rights: readonly DelegateRight[] }) =>
  build(client, cadence.setDelegate, { delegate: normalizeUser(delegate), rights }),
);

export const revokeDelegate = write((client, { delegate }: { delegate: User }) =>
  build(client, cadence.setDelegate, { delegate: normalizeUser(delegate), rights: [] }),
);

export const revokeAllDelegates = write<object>((client) => build(client, cadence.revokeAllDelegates, {}));

export async function delegates(
  client: Client,
  user: User,
  options?: ReadOptions,
): Promise<Record<Address, DelegateRight[]>> {
  return (await query(client, cadence.getDelegates, { user: normalizeUser(user) }, options)) as Record<
    Address,
    DelegateRight[]
  >;
}
