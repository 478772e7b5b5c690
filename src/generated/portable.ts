// Written by `npm run codegen` from the .cdc files. Do not edit.

import * as decode from "../client/decode";
import type { CadenceValue } from "../client/encode";
import type { Script } from "../client/source";
import type { Address } from "../values/address";
import type { Amount } from "../values/amount";

export interface Lease {
  name: string;
  locked: boolean;
  validUntil: Date;
  lockedUntil: Date;
  addons: string[];
}

function decodeLease(value: CadenceValue): Lease {
  return decode.struct<Lease>(value, {
    name: decode.string,
    locked: decode.bool,
    validUntil: decode.time,
    lockedUntil: decode.time,
    addons: decode.array(decode.string),
  });
}

export type NameState = "free" | "taken" | "locked";

function decodeNameState(value: CadenceValue): NameState {
  return decode.enumCase(value, ["free", "taken", "locked"]);
}

export interface NameStatus {
  name: string;
  state: NameState;
  owner: Address | null;
  validUntil: Date | null;
  lockedUntil: Date | null;
  addons: string[];
  yearlyPrice: Amount;
}

function decodeNameStatus(value: CadenceValue): NameStatus {
  return decode.struct<NameStatus>(value, {
    name: decode.string,
    state: decodeNameState,
    owner: decode.optional(decode.address),
    validUntil: decode.optional(decode.time),
    lockedUntil: decode.optional(decode.time),
    addons: decode.array(decode.string),
    yearlyPrice: decode.amount,
  });
}

/** All of a user's taken and locked names. */
export const getLeases: Script<{ user: string }, Lease[]> = {
  name: "portable/getLeases",
  parameters: [["user", "String"]],
  cadence: `import "FIND"

access(all) struct Lease {
    access(all) let name: String
    access(all) let locked: Bool
    access(all) let validUntil: UFix64
    access(all) let lockedUntil: UFix64
    access(all) let addons: [String]

    init(_ lease: FIND.LeaseInformation) {
        self.name = lease.name
        self.locked = lease.currentTime >= lease.validUntil
        self.validUntil = lease.validUntil
        self.lockedUntil = lease.lockedUntil
        self.addons = lease.addons
    }
}

/// All of a user's taken and locked names.
access(all) fun main(user: String): [Lease] {
    let leases: [Lease] = []
    let owner = FIND.resolve(user) ?? panic("NAME_NOT_REGISTERED: \\"\\(user)\\" does not resolve to an account")
    let collection = getAccount(owner).capabilities.borrow<&{FIND.LeaseCollectionPublic}>(FIND.LeasePublicPath)
    for lease in collection?.getLeaseInformation() ?? [] {
        if lease.currentTime < lease.lockedUntil && FIND.status(lease.name).owner == owner {
            leases.append(Lease(lease))
        }
    }
    return leases
}
`,
  decode: (value) => decode.array(decodeLease)(value),
};

/** The state of each name. The times are missing if its owner has no lease collection. */
export const getStatuses: Script<{ names: ReadonlyArray<string> }, NameStatus[]> = {
  name: "portable/getStatuses",
  parameters: [["names", { array: "String" }]],
  cadence: `import "FIND"

access(all) enum NameState: UInt8 {
    access(all) case free
    access(all) case taken
    access(all) case locked
}

access(all) struct NameStatus {
    access(all) let name: String
    access(all) let state: NameState
    access(all) let owner: Address?
    access(all) let validUntil: UFix64?
    access(all) let lockedUntil: UFix64?
    access(all) let addons: [String]
    access(all) let yearlyPrice: UFix64

    init(_ name: String) {
        let status = FIND.status(name)
        self.name = name
        self.state = NameState(rawValue: status.status.rawValue) ?? NameState.free
        // The public deployment still gives the last owner of a free name.
        self.owner = self.state == NameState.free ? nil : status.owner
        var lease: FIND.LeaseInformation? = nil
        if let owner = self.owner {
            lease = getAccount(owner).capabilities.borrow<&{FIND.LeaseCollectionPublic}>(FIND.LeasePublicPath)?.getLease(name) ?? nil
        }
        self.validUntil = lease?.validUntil
        self.lockedUntil = lease?.lockedUntil
        self.addons = lease?.addons ?? []
        self.yearlyPrice = FIND.calculateCost(name)
    }
}

/// The state of each name. The times are missing if its owner has no lease collection.
access(all) fun main(names: [String]): [NameStatus] {
    return names.map(fun (name: String): NameStatus {
        return NameStatus(name)
    })
}
`,
  decode: (value) => decode.array(decodeNameStatus)(value),
};

/** The holder of each name. The names must be valid, or the public deployment aborts. */
export const resolve: Script<{ names: ReadonlyArray<string> }, (Address | null)[]> = {
  name: "portable/resolve",
  parameters: [["names", { array: "String" }]],
  cadence: `import "FIND"

/// The holder of each name. The names must be valid, or the public deployment aborts.
access(all) fun main(names: [String]): [Address?] {
    return names.map(fun (name: String): Address? {
        return FIND.lookupAddress(name)
    })
}
`,
  decode: (value) => decode.array(decode.optional(decode.address))(value),
};

/** The primary name of each account, checked forward. */
export const reverseLookup: Script<{ addresses: ReadonlyArray<string> }, (string | null)[]> = {
  name: "portable/reverseLookup",
  parameters: [["addresses", { array: "Address" }]],
  cadence: `import "FIND"

/// The primary name of each account, checked forward.
access(all) fun main(addresses: [Address]): [String?] {
    return addresses.map(fun (address: Address): String? {
        if let name = FIND.reverseLookup(address) {
            return FIND.validateFindName(name) && FIND.lookupAddress(name) == address ? name : nil
        }
        return nil
    })
}
`,
  decode: (value) => decode.array(decode.optional(decode.string))(value),
};
