import type { Context, Handlers } from "./handler";

interface Lease {
  name: string;
  generation: bigint;
  validUntil: Date;
  lockedUntil: Date;
}

function hold(owner: string, { name, generation, validUntil, lockedUntil }: Lease, { changes, seq }: Context): void {
  changes.put("names", { name, owner, generation, valid_until: validUntil, locked_until: lockedUntil, freed: false });
  changes.holders.add(owner);
  changes.add("generations", { generation, seq });
}

export const nameHandlers: Handlers = {
  "FIND.Register": (data, context) => hold(data.owner, data, context),
  "FIND.Moved": (data, context) => hold(data.newOwner, data, context),
  "FIND.Burned": ({ name }, { changes }) => changes.delete("names", { name }),
  "FIND.PrimaryNameSet": ({ name, owner }, { changes, seq }) => changes.put("primaries", { account: owner, name, seq }),
  "FindGuardian.Locked": ({ generation }, { changes }) =>
    changes.patch("generations", { generation, guarded_until: "infinity" }),
  "FindGuardian.UnlockRequested": ({ generation, unlocksAt }, { changes }) =>
    changes.patch("generations", { generation, guarded_until: unlocksAt }),
};
