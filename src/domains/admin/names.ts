import { build } from "../../client/cadence/source";
import { write } from "../../client/writes/write";
import * as cadence from "../../generated/admin";
import type { Amount } from "../../values/amount";
import { normalizeName, normalizeNamespace, normalizeOptionalUser, normalizeUser, type User } from "../../values/name";

export interface NamespaceOptions {
  /** 2 to 16 of a-z and 0-9. */
  namespace: string;
  /** Sets its prices and policies, and gets its fees. */
  operator: User;
  /** Dollars a year, by the shortest length that each price applies to. It needs one for `minLength`. */
  prices: Record<number, Amount>;
  /** Default 3. */
  minLength?: number;
  /** Default 16, at most 63. */
  maxLength?: number;
  /** Each character that is allowed, out of a-z, 0-9, "-" and "_". By default those of .find. */
  characters?: string;
  /** Default true. */
  transferable?: boolean;
}

/** Creates a network of names beside .find. Its rules cannot change afterwards. For governance. */
export const createNamespace = write((client, options: NamespaceOptions) => {
  const {
    minLength = 3,
    maxLength = 16,
    characters = "abcdefghijklmnopqrstuvwxyz0123456789-",
    transferable = true,
  } = options;
  const names = { namespace: normalizeNamespace(options.namespace), operator: normalizeUser(options.operator) };
  return build(client, cadence.createNamespace, {
    ...names,
    minLength,
    maxLength,
    characters,
    transferable,
    prices: options.prices,
  });
});

/** For governance. */
export const setNamespaceOperator = write((client, { namespace, operator }: { namespace: string; operator: User }) =>
  build(client, cadence.setNamespaceOperator, {
    namespace: normalizeNamespace(namespace),
    operator: normalizeUser(operator),
  }),
);

/** Gives a name to another user, or with no `to` makes it free. The reason is public. For a moderator. */
export const reclaimName = write((client, { name, to, reason }: { name: string; to?: User; reason: string }) =>
  build(client, cadence.reclaimName, { name: normalizeName(name), to: normalizeOptionalUser(to), reason }),
);
