import type { FclAuthorization } from "../signer";

const ROLES = ["proposer", "payer", "authorizer"] as const;

/** The part of FCL's account that matters here. */
interface FclAccount {
  role?: Partial<Record<(typeof ROLES)[number], boolean>>;
  resolve?: unknown;
}

type Resolve = (account: FclAccount, ...rest: unknown[]) => unknown;

/**
 * A wallet can answer with an account for every role, whichever were asked for, and FCL takes them all. That would
 * put the wallet's payer beside ours. This keeps only the roles that were asked for.
 */
export function inAskedRoles(wallet: FclAuthorization): FclAuthorization {
  return restricted(wallet as Resolve);
}

function restricted(resolve: Resolve): Resolve {
  return async (account, ...rest) => {
    const asked = { ...account.role };
    const offered = [await resolve(account, ...rest)].flat(3) as FclAccount[];
    // FCL orders the authorizers by where each key first appears, so a user who also proposes would precede Dapper.
    offered.sort((a, b) => Number(b.role?.authorizer ?? false) - Number(a.role?.authorizer ?? false));
    return offered.flatMap((each) => {
      const role = { ...each.role };
      for (const name of ROLES) role[name] = Boolean(role[name] && asked[name]);
      if (!ROLES.some((name) => role[name])) return [];
      const next = typeof each.resolve === "function" ? restricted(each.resolve as Resolve) : each.resolve;
      return [{ ...each, role, resolve: next }];
    });
  };
}
