import { build, type Transaction } from "../../client/cadence/source";
import type { Client, ReadOptions } from "../../client/client";
import { query } from "../../client/reading/query";
import { eventOf } from "../../client/sending/receipt";
import { type Write, write } from "../../client/writes/write";
import * as cadence from "../../generated/names";
import { FindKitError } from "../../values/error";
import { normalizeName, normalizeOptionalUser, type User } from "../../values/name";

/* @__NO_SIDE_EFFECTS__ */
function onName(transaction: Transaction<{ name: string }>): Write<{ name: string }> {
  return write((client, { name }: { name: string }) => build(client, transaction, { name: normalizeName(name) }));
}

/** A name's guardian and recovery state. Null for a free name. */
export async function safety(client: Client, name: string, options?: ReadOptions): Promise<cadence.Safety | null> {
  return query(client, cadence.getSafety, { name: normalizeName(name) }, options);
}

/** Locks a name against moving, selling, burning and a change of its recovery address. */
export const lock = onName(cadence.lock);

/** Starts the 7 days after which the lock opens by itself. */
export const requestUnlock = write(
  (client, { name }: { name: string }) => build(client, cadence.requestUnlock, { name: normalizeName(name) }),
  (receipt) => ({ unlocksAt: eventOf(receipt, "FindGuardian.UnlockRequested").unlocksAt }),
);

/** Calls off an unlock, which leaves the name locked. */
export const cancelUnlock = onName(cadence.lock);

/** Names the account that can recover a name. Null removes it. */
export const setRecovery = write((client, { name, recovery }: { name: string; recovery: User | null }) => {
  if (recovery === undefined)
    throw new FindKitError("INVALID_ARGUMENT", "recovery is missing. Pass null to remove it.");
  return build(client, cadence.setRecovery, { name: normalizeName(name), recovery: normalizeOptionalUser(recovery) });
});

/** As the recovery address, starts the 3 days after which the name can move, by default to the signer. */
export const requestRecovery = write(
  (client, { name, to }: { name: string; to?: User }) =>
    build(client, cadence.requestRecovery, { name: normalizeName(name), to: normalizeOptionalUser(to) }),
  (receipt) => ({ completesAt: eventOf(receipt, "FindRecovery.Requested").completesAt }),
);

/** For the owner or the recovery address. */
export const cancelRecovery = onName(cadence.cancelRecovery);

/** Moves the name once the 3 days have passed. Anyone may. */
export const completeRecovery = onName(cadence.completeRecovery);

/** Gives up a name for good. It is free at once, with no premium, and nothing is refunded. */
export const burn = onName(cadence.burn);
