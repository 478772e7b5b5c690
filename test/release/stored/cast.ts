import type { Address, createFindKit, FindKit } from "findkit";
import type { TestAccount } from "findkit/testing";

const ROLES = ["admin", "alice", "bobby", "carol", "david"] as const;

export type Actor = FindKit & { address: Address };
export type Cast = Record<(typeof ROLES)[number], Actor>;

/** The part of the package's root that makes kits: today's, or a release's. */
export interface Library {
  createFindKit: typeof createFindKit;
  localSigner: typeof import("findkit").localSigner;
}

/** Kits from one library for five accounts, of which the first holds the contracts. */
export function castOf(
  library: Library,
  { accessNode, contracts }: { accessNode: string; contracts: Record<string, string> },
  accounts: TestAccount[],
): Cast {
  const actors = ROLES.map((role, at) => {
    const { address, privateKey } = accounts[at] as TestAccount;
    const signer = library.localSigner({ address, privateKey });
    return [role, { ...library.createFindKit({ network: "emulator", accessNode, contracts, signer }), address }];
  });
  return Object.fromEntries(actors) as Cast;
}
