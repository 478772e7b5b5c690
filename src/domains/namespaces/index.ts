import { build } from "../../client/cadence/source";
import type { Client, ReadOptions } from "../../client/client";
import { query } from "../../client/reading/query";
import { splitWrite } from "../../client/writes/batchWrite";
import { write } from "../../client/writes/write";
import * as cadence from "../../generated/namespaces";
import type { Amount } from "../../values/amount";
import { FindKitError, quote } from "../../values/error";
import { normalizeName, normalizeNamespace, normalizeOptionalUser, normalizeUser, type User } from "../../values/name";
import { load } from "./loading";

export type { Namespace } from "../../generated/namespaces";
export * from "./permits";

/** One of findkit's policies, or where a `FindPolicies.Policy` is published. */
export type Policy = (typeof BUILT_IN)[number] | { address: string; path: string };
export type Reservation = cadence.FindReservedNamesReservation;

interface In {
  namespace: string;
}

const BUILT_IN = ["inviteOnly", "reserved", "commitReveal"] as const;
const UNITS_A_NAME = 90;

export async function get(client: Client, namespace: string, options?: ReadOptions): Promise<cadence.Namespace | null> {
  return (await load(client, normalizeNamespace(namespace), options))[0] ?? null;
}

/** Every namespace, of which there are at most 100. */
export async function all(client: Client, options?: ReadOptions): Promise<cadence.Namespace[]> {
  const namespaces = await load(client, null, options);
  return namespaces.sort((a, b) => a.name.localeCompare(b.name, "en"));
}

export async function reservation(client: Client, name: string, options?: ReadOptions): Promise<Reservation | null> {
  return query(client, cadence.getReservation, { name: normalizeName(name) }, options);
}

// The writes are for the namespace's operator.

/** Dollars a year, by the shortest length that each price applies to. For .find, see `admin.setPrices`. */
export const setPrices = write((client, { namespace, prices }: In & { prices: Record<number, Amount> }) =>
  build(client, cadence.setNamespacePrices, { namespace: normalizeNamespace(namespace), prices }),
);

/** Null sends the fees to the platform's treasury. */
export const setFeeReceiver = write((client, { namespace, feeReceiver }: In & { feeReceiver: User | null }) =>
  build(client, cadence.setFeeReceiver, {
    namespace: normalizeNamespace(namespace),
    feeReceiver: feeReceiver === null ? null : normalizeUser(feeReceiver),
  }),
);

/** The dollars at which the premium on a lapsed name starts. */
export const setPremium = write((client, { namespace, premium }: In & { premium: Amount }) =>
  build(client, cadence.setPremium, { namespace: normalizeNamespace(namespace), premium }),
);

/** Up to 8, each of which must admit a registration. With none, the namespace is open. */
export const setPolicies = write((client, { namespace, policies }: In & { policies: readonly Policy[] }) => {
  const places = policies.map((policy) => placeOf(client, policy));
  return build(client, cadence.setPolicies, {
    namespace: normalizeNamespace(namespace),
    hosts: places.map((place) => place.address),
    paths: places.map((place) => place.path?.replace(/^\/public\//, "")),
  });
});

/** Up to 16 users who can register and sign permits under the "inviteOnly" policy. */
export const setRegistrars = write((client, { namespace, registrars }: In & { registrars: readonly User[] }) =>
  build(client, cadence.setRegistrars, {
    namespace: normalizeNamespace(namespace),
    registrars: registrars.map(normalizeUser),
  }),
);

/** Under the "reserved" policy, keeps up to 100 names from everyone, or for one claimant. */
export const reserve = splitWrite((client, { names, claimant }: { names: readonly string[]; claimant?: User }) => ({
  noun: "names",
  items: names.map(normalizeName),
  unitsEach: UNITS_A_NAME,
  build: (some: readonly string[]) =>
    build(client, cadence.reserveNames, { names: some, claimant: normalizeOptionalUser(claimant) }),
}));

export const release = splitWrite((client, { names }: { names: readonly string[] }) => ({
  noun: "names",
  items: names.map(normalizeName),
  unitsEach: UNITS_A_NAME,
  build: (some: readonly string[]) => build(client, cadence.releaseNames, { names: some }),
}));

function placeOf(client: Client, policy: Policy): { address: string; path: string } {
  if (typeof policy === "object") return policy;
  if (!BUILT_IN.includes(policy)) {
    throw new FindKitError("INVALID_ARGUMENT", `${quote(policy)} is not ${BUILT_IN.join(", ")} or { address, path }.`);
  }
  return { address: client.contracts.FindPolicies ?? "", path: `findPolicy_${policy}` };
}
