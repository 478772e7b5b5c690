// Written by `npm run codegen` from the .cdc files. Do not edit.

import * as decode from "../client/cadence/decode";
import type { CadenceValue } from "../client/cadence/encode";
import type { Script } from "../client/cadence/source";
import type { Transaction } from "../client/cadence/source";
import type { Address } from "../values/address";
import type { Amount } from "../values/amount";

export interface PermitDraft {
  message: string;
  expiry: bigint;
}

function decodePermitDraft(value: CadenceValue): PermitDraft {
  return decode.struct<PermitDraft>(value, { message: decode.string, expiry: decode.id });
}

export interface NamespaceRules {
  name: string;
  minLength: number;
  maxLength: number;
  characters: string;
  transferable: boolean;
  operator: Address;
  feeReceiver: Address | null;
  prices: Record<string, Amount>;
  premium: Amount;
  policyCount: number;
  registrars: Address[];
}

function decodeNamespaceRules(value: CadenceValue): NamespaceRules {
  return decode.struct<NamespaceRules>(value, {
    name: decode.string,
    minLength: decode.number,
    maxLength: decode.number,
    characters: decode.string,
    transferable: decode.bool,
    operator: decode.address,
    feeReceiver: decode.optional(decode.address),
    prices: decode.dictionary(decode.amount),
    premium: decode.amount,
    policyCount: decode.number,
    registrars: decode.array(decode.address),
  });
}

export interface Namespace {
  name: string;
  minLength: number;
  maxLength: number;
  characters: string;
  transferable: boolean;
  operator: Address;
  /** Null if the fees go to the treasury. */
  feeReceiver: Address | null;
  /** Dollars a year, by the shortest length that each price applies to. */
  prices: Record<string, Amount>;
  /** Where the premium on a lapsed name starts, in dollars. */
  premium: Amount;
  /** The kind of each policy. With none it is open. */
  policies: string[];
  registrars: Address[];
}

function decodeNamespace(value: CadenceValue): Namespace {
  return decode.struct<Namespace>(value, {
    name: decode.string,
    minLength: decode.number,
    maxLength: decode.number,
    characters: decode.string,
    transferable: decode.bool,
    operator: decode.address,
    feeReceiver: decode.optional(decode.address),
    prices: decode.dictionary(decode.amount),
    premium: decode.amount,
    policies: decode.array(decode.string),
    registrars: decode.array(decode.address),
  });
}

export interface FindReservedNamesReservation {
  /** The one account that may hold the name. Nil if none may. */
  claimant: Address | null;
}

function decodeFindReservedNamesReservation(value: CadenceValue): FindReservedNamesReservation {
  return decode.struct<FindReservedNamesReservation>(value, { claimant: decode.optional(decode.address) });
}

/** What a registrar signs to let `owner` register a name within so many seconds. */
export const draftPermit: Script<{ name: string; owner: string; registrar: string; seconds: number }, PermitDraft> = {
  name: "namespaces/draftPermit",
  parameters: [
    ["name", "String"],
    ["owner", "String"],
    ["registrar", "Address"],
    ["seconds", "UInt32"],
  ],
  cadence: `import "Clock"
import "FIND"
import "FindInvites"
import "FindNamespaces"
import "FindRegistry"

access(all) struct PermitDraft {
    access(all) let message: String
    access(all) let expiry: UInt64

    init(message: String, expiry: UInt64) {
        self.message = message
        self.expiry = expiry
    }
}

/// What a registrar signs to let \`owner\` register a name within so many seconds.
access(all) fun main(name: String, owner: String, registrar: Address, seconds: UInt32): PermitDraft {
    let namespace = FindNamespaces.borrowNamespaceOf(name).name
    assert(
        FindInvites.getRegistrars(namespace).contains(registrar),
        message: "NOT_REGISTRAR: \\(registrar) is not a registrar of .\\(namespace)"
    )
    let expiry = UInt64(Clock.time()) + UInt64(seconds)
    let message = FindInvites.getPermitMessage(
        name: name,
        owner: FIND.resolveOrPanic(owner),
        lastGeneration: FindRegistry.borrowLease(name)?.generation ?? 0,
        expiry: expiry
    )
    return PermitDraft(message: message, expiry: expiry)
}
`,
  decode: (value) => decodePermitDraft(value),
};

/** The kind of the policy at each position, in the namespace at the same place in the other list. */
export const getKindsAt: Script<{ namespaces: ReadonlyArray<string>; positions: ReadonlyArray<number> }, string[]> = {
  name: "namespaces/getKindsAt",
  parameters: [
    ["namespaces", { array: "String" }],
    ["positions", { array: "Int" }],
  ],
  cadence: `import "FindPolicies"

/// The kind of the policy at each position, in the namespace at the same place in the other list.
access(all) fun main(namespaces: [String], positions: [Int]): [String] {
    let kinds: [String] = []
    for index, namespace in namespaces {
        kinds.append(FindPolicies.getKind(namespace, position: positions[index]))
    }
    return kinds
}
`,
  decode: (value) => decode.array(decode.string)(value),
};

/** As `getNamespaces`, but it runs no policy's code, and so no broken one can abort it. */
export const getNamespaceRules: Script<{ only: string | null | undefined }, NamespaceRules[]> = {
  name: "namespaces/getNamespaceRules",
  parameters: [["only", { optional: "String" }]],
  cadence: `import "FindInvites"
import "FindNamespaces"
import "FindPolicies"

access(all) struct NamespaceRules {
    access(all) let name: String
    access(all) let minLength: Int
    access(all) let maxLength: Int
    access(all) let characters: String
    access(all) let transferable: Bool
    access(all) let operator: Address
    access(all) let feeReceiver: Address?
    access(all) let prices: {Int: UFix64}
    access(all) let premium: UFix64
    access(all) let policyCount: Int
    access(all) let registrars: [Address]

    init(_ namespace: &FindNamespaces.Namespace) {
        self.name = namespace.name
        self.minLength = namespace.minLength
        self.maxLength = namespace.maxLength
        self.characters = namespace.characters
        self.transferable = namespace.transferable
        self.operator = namespace.operator
        self.feeReceiver = namespace.feeReceiver
        self.prices = namespace.getPrices()
        self.premium = namespace.premium
        self.policyCount = FindPolicies.getCount(namespace.name)
        self.registrars = FindInvites.getRegistrars(namespace.name)
    }
}

/// As \`getNamespaces\`, but it runs no policy's code, and so no broken one can abort it.
access(all) fun main(only: String?): [NamespaceRules] {
    let namespaces: [NamespaceRules] = []
    for name in FindNamespaces.getNames() {
        if name == (only ?? name) {
            namespaces.append(NamespaceRules(FindNamespaces.borrowNamespace(name)))
        }
    }
    return namespaces
}
`,
  decode: (value) => decode.array(decodeNamespaceRules)(value),
};

/** One namespace, or all. */
export const getNamespaces: Script<{ only: string | null | undefined }, Namespace[]> = {
  name: "namespaces/getNamespaces",
  parameters: [["only", { optional: "String" }]],
  cadence: `import "FindInvites"
import "FindNamespaces"
import "FindPolicies"

access(all) struct Namespace {
    access(all) let name: String
    access(all) let minLength: Int
    access(all) let maxLength: Int
    access(all) let characters: String
    access(all) let transferable: Bool
    access(all) let operator: Address
    /// Null if the fees go to the treasury.
    access(all) let feeReceiver: Address?
    /// Dollars a year, by the shortest length that each price applies to.
    access(all) let prices: {Int: UFix64}
    /// Where the premium on a lapsed name starts, in dollars.
    access(all) let premium: UFix64
    /// The kind of each policy. With none it is open.
    access(all) let policies: [String]
    access(all) let registrars: [Address]

    init(_ namespace: &FindNamespaces.Namespace) {
        self.name = namespace.name
        self.minLength = namespace.minLength
        self.maxLength = namespace.maxLength
        self.characters = namespace.characters
        self.transferable = namespace.transferable
        self.operator = namespace.operator
        self.feeReceiver = namespace.feeReceiver
        self.prices = namespace.getPrices()
        self.premium = namespace.premium
        self.policies = FindPolicies.getKinds(namespace.name)
        self.registrars = FindInvites.getRegistrars(namespace.name)
    }
}

/// One namespace, or all.
access(all) fun main(only: String?): [Namespace] {
    let namespaces: [Namespace] = []
    for name in FindNamespaces.getNames() {
        if name == (only ?? name) {
            namespaces.append(Namespace(FindNamespaces.borrowNamespace(name)))
        }
    }
    return namespaces
}
`,
  decode: (value) => decode.array(decodeNamespace)(value),
};

/** A name's reservation, if it has one. */
export const getReservation: Script<{ name: string }, FindReservedNamesReservation | null> = {
  name: "namespaces/getReservation",
  parameters: [["name", "String"]],
  cadence: `import "FindReservedNames"

/// A name's reservation, if it has one.
access(all) fun main(name: String): FindReservedNames.Reservation? {
    return FindReservedNames.getReservation(name)
}
`,
  decode: (value) => decode.optional(decodeFindReservedNamesReservation)(value),
};

/** As their operator, ends the reservations of names. */
export const releaseNames: Transaction<{ names: ReadonlyArray<string> }> = {
  name: "namespaces/releaseNames",
  parameters: [["names", { array: "String" }]],
  cadence: `import "FindNamespaces"
import "FindReservedNames"

/// As their operator, ends the reservations of names.
transaction(names: [String]) {
    prepare(signer: auth(FindNamespaces.Operate) &Account) {
        FindReservedNames.release(signer, names: names)
    }
}
`,
};

/** As their operator, keeps names from everyone, or for one user. */
export const reserveNames: Transaction<{ names: ReadonlyArray<string>; claimant: string | null | undefined }> = {
  name: "namespaces/reserveNames",
  parameters: [
    ["names", { array: "String" }],
    ["claimant", { optional: "String" }],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FIND"
import "FindNamespaces"
import "FindReservedNames"

/// As their operator, keeps names from everyone, or for one user.
transaction(names: [String], claimant: String?) {
    prepare(signer: auth(BorrowValue, FindNamespaces.Operate) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FindReservedNames.reserve(signer, names: names, claimant: FIND.resolveIfGiven(claimant), rent: rent)
    }
}
`,
};

/** As its operator, chooses who gets a namespace's fees. With nobody, the treasury does. */
export const setFeeReceiver: Transaction<{ namespace: string; feeReceiver: string | null | undefined }> = {
  name: "namespaces/setFeeReceiver",
  parameters: [
    ["namespace", "String"],
    ["feeReceiver", { optional: "String" }],
  ],
  cadence: `import "FIND"
import "FindNamespaces"

/// As its operator, chooses who gets a namespace's fees. With nobody, the treasury does.
transaction(namespace: String, feeReceiver: String?) {
    prepare(signer: auth(FindNamespaces.Operate) &Account) {
        FindNamespaces.setFeeReceiver(signer, namespace: namespace, feeReceiver: FIND.resolveIfGiven(feeReceiver))
    }
}
`,
};

/** As its operator, replaces a namespace's yearly prices. */
export const setNamespacePrices: Transaction<{ namespace: string; prices: Readonly<Record<string, Amount>> }> = {
  name: "namespaces/setNamespacePrices",
  parameters: [
    ["namespace", "String"],
    ["prices", { key: "Int", value: "UFix64" }],
  ],
  cadence: `import "FindNamespaces"

/// As its operator, replaces a namespace's yearly prices.
transaction(namespace: String, prices: {Int: UFix64}) {
    prepare(signer: auth(FindNamespaces.Operate) &Account) {
        FindNamespaces.setNamespacePrices(signer, namespace: namespace, prices: prices)
    }
}
`,
};

/** As its operator, replaces a namespace's policies. Each is given by its account and the name of its public path. */
export const setPolicies: Transaction<{
  namespace: string;
  hosts: ReadonlyArray<string>;
  paths: ReadonlyArray<string>;
}> = {
  name: "namespaces/setPolicies",
  parameters: [
    ["namespace", "String"],
    ["hosts", { array: "Address" }],
    ["paths", { array: "String" }],
  ],
  cadence: `import "FindNamespaces"
import "FindPolicies"

/// As its operator, replaces a namespace's policies. Each is given by its account and the name of its public path.
transaction(namespace: String, hosts: [Address], paths: [String]) {
    prepare(signer: auth(FindNamespaces.Operate) &Account) {
        let policies: [Capability<&{FindPolicies.Policy}>] = []
        for index, host in hosts {
            let path = PublicPath(identifier: paths[index]) ?? panic("POLICY_UNAVAILABLE: the path is not valid")
            policies.append(getAccount(host).capabilities.get<&{FindPolicies.Policy}>(path))
        }
        FindPolicies.setPolicies(signer, namespace: namespace, policies: policies)
    }
}
`,
};

/** As its operator, sets the dollars at which the premium on a namespace's lapsed names starts. */
export const setPremium: Transaction<{ namespace: string; premium: Amount }> = {
  name: "namespaces/setPremium",
  parameters: [
    ["namespace", "String"],
    ["premium", "UFix64"],
  ],
  cadence: `import "FindNamespaces"

/// As its operator, sets the dollars at which the premium on a namespace's lapsed names starts.
transaction(namespace: String, premium: UFix64) {
    prepare(signer: auth(FindNamespaces.Operate) &Account) {
        FindNamespaces.setPremium(signer, namespace: namespace, premium: premium)
    }
}
`,
};

/** As its operator, replaces the users who can invite to a namespace. */
export const setRegistrars: Transaction<{ namespace: string; registrars: ReadonlyArray<string> }> = {
  name: "namespaces/setRegistrars",
  parameters: [
    ["namespace", "String"],
    ["registrars", { array: "String" }],
  ],
  cadence: `import "FIND"
import "FindInvites"
import "FindNamespaces"

/// As its operator, replaces the users who can invite to a namespace.
transaction(namespace: String, registrars: [String]) {
    prepare(signer: auth(FindNamespaces.Operate) &Account) {
        FindInvites.setRegistrars(signer, namespace: namespace, registrars: registrars.map(FIND.resolveOrPanic))
    }
}
`,
};
