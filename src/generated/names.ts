// Written by `npm run codegen` from the .cdc files. Do not edit.

import * as decode from "../client/cadence/decode";
import type { CadenceValue } from "../client/cadence/encode";
import type { Script } from "../client/cadence/source";
import type { Transaction } from "../client/cadence/source";
import type { Address } from "../values/address";
import type { Amount } from "../values/amount";
import type { IdInput } from "../values/id";

export interface NameDisplay {
  name: string;
  description: string;
  /** An SVG image, as a data URL. */
  thumbnail: string;
}

function decodeNameDisplay(value: CadenceValue): NameDisplay {
  return decode.struct<NameDisplay>(value, {
    name: decode.string,
    description: decode.string,
    thumbnail: decode.string,
  });
}

export interface FindReportsLease {
  name: string;
  /** Expired, but still renewable. */
  locked: boolean;
  validUntil: Date;
  lockedUntil: Date;
  addons: string[];
}

function decodeFindReportsLease(value: CadenceValue): FindReportsLease {
  return decode.struct<FindReportsLease>(value, {
    name: decode.string,
    locked: decode.bool,
    validUntil: decode.time,
    lockedUntil: decode.time,
    addons: decode.array(decode.string),
  });
}

export interface FindReportsLeasePage {
  items: FindReportsLease[];
  cursor: bigint | null;
}

function decodeFindReportsLeasePage(value: CadenceValue): FindReportsLeasePage {
  return decode.struct<FindReportsLeasePage>(value, {
    items: decode.array(decodeFindReportsLease),
    cursor: decode.optional(decode.id),
  });
}

export interface Prices {
  /** Dollars a year, by the shortest length that each price applies to. */
  names: Record<string, Amount>;
  /** Dollars, paid once. */
  addons: Record<string, Amount>;
}

function decodePrices(value: CadenceValue): Prices {
  return decode.struct<Prices>(value, {
    names: decode.dictionary(decode.amount),
    addons: decode.dictionary(decode.amount),
  });
}

export interface Quote {
  /** The fee for the years, plus the premium. */
  dollars: Amount;
  /** The dollars that a recently lapsed name costs on top. They only fall. */
  premium: Amount;
  /** The total in the token. Pass it as `maxAmount`. */
  amount: Amount;
  /** The token's alias. */
  token: string;
}

function decodeQuote(value: CadenceValue): Quote {
  return decode.struct<Quote>(value, {
    dollars: decode.amount,
    premium: decode.amount,
    amount: decode.amount,
    token: decode.string,
  });
}

export interface FindRecoveryRequest {
  to: Address;
  completesAt: Date;
}

function decodeFindRecoveryRequest(value: CadenceValue): FindRecoveryRequest {
  return decode.struct<FindRecoveryRequest>(value, { to: decode.address, completesAt: decode.time });
}

export interface Safety {
  /** Whether the guardian's lock holds. */
  guarded: boolean;
  /** Set while an unlock is under way. */
  unlocksAt: Date | null;
  recovery: Address | null;
  recoveryRequest: FindRecoveryRequest | null;
}

function decodeSafety(value: CadenceValue): Safety {
  return decode.struct<Safety>(value, {
    guarded: decode.bool,
    unlocksAt: decode.optional(decode.time),
    recovery: decode.optional(decode.address),
    recoveryRequest: decode.optional(decodeFindRecoveryRequest),
  });
}

export type NameState = "free" | "taken" | "locked";

function decodeNameState(value: CadenceValue): NameState {
  return decode.enumCase(value, ["free", "taken", "locked"]);
}

export interface NameStatus {
  name: string;
  state: NameState;
  /** Null while the name is free, as are the times. */
  owner: Address | null;
  validUntil: Date | null;
  lockedUntil: Date | null;
  addons: string[];
  /** In dollars. */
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

/** An invalid name gives a refusal and does not abort, so that it cannot fail the others in its batch. */
export interface StatusAnswer {
  status: NameStatus | null;
  refusal: string | null;
}

function decodeStatusAnswer(value: CadenceValue): StatusAnswer {
  return decode.struct<StatusAnswer>(value, {
    status: decode.optional(decodeNameStatus),
    refusal: decode.optional(decode.string),
  });
}

export interface FindSubnamesSubname {
  id: bigint;
  /** In full. */
  name: string;
  address: Address;
}

function decodeFindSubnamesSubname(value: CadenceValue): FindSubnamesSubname {
  return decode.struct<FindSubnamesSubname>(value, { id: decode.id, name: decode.string, address: decode.address });
}

export interface SubnamePage {
  items: FindSubnamesSubname[];
  cursor: bigint | null;
}

function decodeSubnamePage(value: CadenceValue): SubnamePage {
  return decode.struct<SubnamePage>(value, {
    items: decode.array(decodeFindSubnamesSubname),
    cursor: decode.optional(decode.id),
  });
}

/** Aborts as registering would if the name is not free or costs too much, so that nobody commits in vain. */
export const checkRegistration: Script<{ name: string; years: number; token: string; maxAmount: Amount }, boolean> = {
  name: "names/checkRegistration",
  parameters: [
    ["name", "String"],
    ["years", "UInt8"],
    ["token", "String"],
    ["maxAmount", "UFix64"],
  ],
  cadence: `import "FungibleToken"
import "FlowStorageFees"
import "FIND"
import "FindNamespaces"
import "FindTreasury"
import "FTRegistry"

/// Aborts as registering would if the name is not free or costs too much, so that nobody commits in vain.
access(all) fun main(name: String, years: UInt8, token: String, maxAmount: UFix64): Bool {
    let _ = FIND.getDuration(years: years)
    FIND.assertFree(name)
    let dollars = FIND.getRegistrationPrice(name, namespace: FindNamespaces.borrowNamespaceOf(name), years: years)
    // A script keeps nothing, so Flow's service account can lend an oracle's fee.
    let service = Type<FlowStorageFees>().address ?? panic("RATE_UNAVAILABLE: Flow's service account is not known")
    let lender = getAuthAccount<auth(BorrowValue) &Account>(service)
    let flow = lender.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: /storage/flowTokenVault)
    FindTreasury.checkMax(FTRegistry.borrowToken(token).fetchPrice(dollars, feeFrom: flow).amount, maxAmount: maxAmount)
    return true
}
`,
  decode: (value) => decode.bool(value),
};

/** The seconds until a commitment can be revealed. Nil if there is none, or it has expired. */
export const getCommitmentWait: Script<{ commitment: string; registrant: string }, number | null> = {
  name: "names/getCommitmentWait",
  parameters: [
    ["commitment", "String"],
    ["registrant", "Address"],
  ],
  cadence: `import "Clock"
import "FindCommitReveal"

/// The seconds until a commitment can be revealed. Nil if there is none, or it has expired.
access(all) fun main(commitment: String, registrant: Address): Int? {
    if let committedAt = FindCommitReveal.getCommittedAt(commitment, registrant: registrant) {
        let age = Clock.time().saturatingSubtract(committedAt)
        let wait = Int(FindCommitReveal.getMinAge().saturatingSubtract(age))
        return FindCommitReveal.hasExpired(committedAt: committedAt) ? nil : wait
    }
    return nil
}
`,
  decode: (value) => decode.optional(decode.number)(value),
};

/** A name's `MetadataViews.Display`. */
export const getDisplay: Script<{ name: string }, NameDisplay> = {
  name: "names/getDisplay",
  parameters: [["name", "String"]],
  cadence: `import "MetadataViews"
import "FindNameViews"

access(all) struct NameDisplay {
    access(all) let name: String
    access(all) let description: String
    /// An SVG image, as a data URL.
    access(all) let thumbnail: String

    init(_ display: MetadataViews.Display) {
        self.name = display.name
        self.description = display.description
        self.thumbnail = display.thumbnail.uri()
    }
}

/// A name's \`MetadataViews.Display\`.
access(all) fun main(name: String): NameDisplay {
    return NameDisplay(FindNameViews.getDisplay(name))
}
`,
  decode: (value) => decodeNameDisplay(value),
};

/** A page of a user's taken and locked names, the latest to arrive first. */
export const getLeases: Script<
  { user: string; cursor: IdInput | null | undefined; limit: number },
  FindReportsLeasePage
> = {
  name: "names/getLeases",
  parameters: [
    ["user", "String"],
    ["cursor", { optional: "UInt64" }],
    ["limit", "Int"],
  ],
  cadence: `import "FIND"
import "FindReports"

/// A page of a user's taken and locked names, the latest to arrive first.
access(all) fun main(user: String, cursor: UInt64?, limit: Int): FindReports.LeasePage {
    return FindReports.getLeases(FIND.resolveOrPanic(user), cursor: cursor, limit: limit)
}
`,
  decode: (value) => decodeFindReportsLeasePage(value),
};

/** The kinds of a namespace's policies. */
export const getPolicyKinds: Script<{ namespace: string }, string[]> = {
  name: "names/getPolicyKinds",
  parameters: [["namespace", "String"]],
  cadence: `import "FindPolicies"

/// The kinds of a namespace's policies.
access(all) fun main(namespace: String): [String] {
    return FindPolicies.getKinds(namespace)
}
`,
  decode: (value) => decode.array(decode.string)(value),
};

/** The price tables of .find. */
export const getPrices: Script<Record<string, never>, Prices> = {
  name: "names/getPrices",
  parameters: [],
  cadence: `import "FIND"
import "FindNamespaces"

access(all) struct Prices {
    /// Dollars a year, by the shortest length that each price applies to.
    access(all) let names: {Int: UFix64}
    /// Dollars, paid once.
    access(all) let addons: {String: UFix64}

    init() {
        self.names = FindNamespaces.borrowNamespace("find").getPrices()
        self.addons = FIND.getAddonPrices()
    }
}

/// The price tables of .find.
access(all) fun main(): Prices {
    return Prices()
}
`,
  decode: (value) => decodePrices(value),
};

/** What registering or renewing a name costs now. */
export const getQuote: Script<{ name: string; years: number; token: string }, Quote> = {
  name: "names/getQuote",
  parameters: [
    ["name", "String"],
    ["years", "UInt8"],
    ["token", "String"],
  ],
  cadence: `import "FungibleToken"
import "FlowStorageFees"
import "FIND"
import "FindNamespaces"
import "FindPremium"
import "FTRegistry"

access(all) struct Quote {
    /// The fee for the years, plus the premium.
    access(all) let dollars: UFix64
    /// The dollars that a recently lapsed name costs on top. They only fall.
    access(all) let premium: UFix64
    /// The total in the token. Pass it as \`maxAmount\`.
    access(all) let amount: UFix64
    /// The token's alias.
    access(all) let token: String

    init(dollars: UFix64, premium: UFix64, amount: UFix64, token: String) {
        self.dollars = dollars
        self.premium = premium
        self.amount = amount
        self.token = token
    }
}

/// What registering or renewing a name costs now.
access(all) fun main(name: String, years: UInt8, token: String): Quote {
    let _ = FIND.getDuration(years: years)
    let namespace = FindNamespaces.borrowNamespaceOf(name)
    let premium = FindPremium.getPremium(name, namespace: namespace)
    let dollars = namespace.getYearlyPrice(name) * UFix64(years) + premium
    let currency = FTRegistry.borrowToken(token)
    // A script keeps nothing, so Flow's service account can lend an oracle's fee.
    let service = Type<FlowStorageFees>().address ?? panic("RATE_UNAVAILABLE: Flow's service account is not known")
    let lender = getAuthAccount<auth(BorrowValue) &Account>(service)
    let flow = lender.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: /storage/flowTokenVault)
    let amount = currency.fetchPrice(dollars, feeFrom: flow).amount
    return Quote(dollars: dollars, premium: premium, amount: amount, token: currency.alias)
}
`,
  decode: (value) => decodeQuote(value),
};

/** A taken name's records of one kind, "text" or "address". */
export const getRecords: Script<{ name: string; kind: string }, Record<string, string> | null> = {
  name: "names/getRecords",
  parameters: [
    ["name", "String"],
    ["kind", "String"],
  ],
  cadence: `import "FindRecords"

/// A taken name's records of one kind, "text" or "address".
access(all) fun main(name: String, kind: String): {String: String}? {
    return FindRecords.getRecords(name, kind: kind)
}
`,
  decode: (value) => decode.optional(decode.dictionary(decode.string))(value),
};

/** The guardian and recovery state of a name that is not free. */
export const getSafety: Script<{ name: string }, Safety | null> = {
  name: "names/getSafety",
  parameters: [["name", "String"]],
  cadence: `import "FIND"
import "FindGuardian"
import "FindRecovery"
import "FindRegistry"

access(all) struct Safety {
    /// Whether the guardian's lock holds.
    access(all) let guarded: Bool
    /// Set while an unlock is under way.
    access(all) let unlocksAt: UFix64?
    access(all) let recovery: Address?
    access(all) let recoveryRequest: FindRecovery.Request?

    init(_ lease: &FindRegistry.Lease) {
        self.guarded = FindGuardian.isGuarded(lease)
        self.unlocksAt = FindGuardian.getUnlocksAt(lease)
        self.recovery = FindRecovery.getAddress(lease)
        self.recoveryRequest = FindRecovery.getRequest(lease)
    }
}

/// The guardian and recovery state of a name that is not free.
access(all) fun main(name: String): Safety? {
    return FIND.status(name).owner == nil ? nil : Safety(FindRegistry.borrowRenewableLease(name))
}
`,
  decode: (value) => decode.optional(decodeSafety)(value),
};

/** The state of each name. */
export const getStatuses: Script<{ names: ReadonlyArray<string> }, StatusAnswer[]> = {
  name: "names/getStatuses",
  parameters: [["names", { array: "String" }]],
  cadence: `import "FIND"
import "FindNamespaces"
import "FindRegistry"

access(all) enum NameState: UInt8 {
    access(all) case free
    access(all) case taken
    access(all) case locked
}

access(all) struct NameStatus {
    access(all) let name: String
    access(all) let state: NameState
    /// Null while the name is free, as are the times.
    access(all) let owner: Address?
    access(all) let validUntil: UFix64?
    access(all) let lockedUntil: UFix64?
    access(all) let addons: [String]
    /// In dollars.
    access(all) let yearlyPrice: UFix64

    init(_ name: String) {
        let status = FIND.status(name)
        let lease = status.owner == nil ? nil : FindRegistry.borrowLease(name)
        self.name = name
        self.state = NameState(rawValue: status.status.rawValue) ?? NameState.free
        self.owner = status.owner
        self.validUntil = lease?.validUntil
        self.lockedUntil = lease?.getLockedUntil()
        self.addons = lease?.getAddons() ?? []
        self.yearlyPrice = FIND.calculateCost(name)
    }
}

/// An invalid name gives a refusal and does not abort, so that it cannot fail the others in its batch.
access(all) struct StatusAnswer {
    access(all) let status: NameStatus?
    access(all) let refusal: String?

    init(_ name: String) {
        let isValid = FindNamespaces.findNamespaceOf(name) != nil
        self.status = isValid ? NameStatus(name) : nil
        self.refusal = isValid ? nil : FindNamespaces.explainRefusal(name)
    }
}

/// The state of each name.
access(all) fun main(names: [String]): [StatusAnswer] {
    return names.map(fun (name: String): StatusAnswer {
        return StatusAnswer(name)
    })
}
`,
  decode: (value) => decode.array(decodeStatusAnswer)(value),
};

/** A page of a name's subnames, the last changed first. */
export const getSubnames: Script<{ name: string; cursor: IdInput | null | undefined; limit: number }, SubnamePage> = {
  name: "names/getSubnames",
  parameters: [
    ["name", "String"],
    ["cursor", { optional: "UInt64" }],
    ["limit", "Int"],
  ],
  cadence: `import "FindRegistry"
import "FindSubnames"

access(all) struct SubnamePage {
    access(all) let items: [FindSubnames.Subname]
    access(all) let cursor: UInt64?

    init(items: [FindSubnames.Subname], cursor: UInt64?) {
        self.items = items
        self.cursor = cursor
    }
}

/// A page of a name's subnames, the last changed first.
access(all) fun main(name: String, cursor: UInt64?, limit: Int): SubnamePage {
    let items: [FindSubnames.Subname] = []
    if let parent = FindRegistry.borrowLiveLease(name) {
        let page = FindSubnames.getPage(parent: parent, cursor: cursor, limit: limit)
        for label in page.values {
            if let subname = FindSubnames.getSubname(label as! String, parent: parent) {
                items.append(subname)
            }
        }
        return SubnamePage(items: items, cursor: page.cursor)
    }
    return SubnamePage(items: items, cursor: nil)
}
`,
  decode: (value) => decodeSubnamePage(value),
};

/** The holder of each name, given in its short form. */
export const resolve: Script<{ names: ReadonlyArray<string> }, (Address | null)[]> = {
  name: "names/resolve",
  parameters: [["names", { array: "String" }]],
  cadence: `import "FindRegistry"

/// The holder of each name, given in its short form.
access(all) fun main(names: [String]): [Address?] {
    return FindRegistry.getHolders(names)
}
`,
  decode: (value) => decode.array(decode.optional(decode.address))(value),
};

/** The address that each subname points to. */
export const resolveSubnames: Script<{ names: ReadonlyArray<string> }, (Address | null)[]> = {
  name: "names/resolveSubnames",
  parameters: [["names", { array: "String" }]],
  cadence: `import "FindSubnames"

/// The address that each subname points to.
access(all) fun main(names: [String]): [Address?] {
    return names.map(fun (name: String): Address? {
        return FindSubnames.resolve(name)
    })
}
`,
  decode: (value) => decode.array(decode.optional(decode.address))(value),
};

/** The primary name of each account. */
export const reverseLookup: Script<{ addresses: ReadonlyArray<string> }, (string | null)[]> = {
  name: "names/reverseLookup",
  parameters: [["addresses", { array: "Address" }]],
  cadence: `import "FindRegistry"

/// The primary name of each account.
access(all) fun main(addresses: [Address]): [String?] {
    return addresses.map(fun (address: Address): String? {
        return FindRegistry.getPrimaryName(address)
    })
}
`,
  decode: (value) => decode.array(decode.optional(decode.string))(value),
};

/** Gives up a name for good. It is free at once, and nothing is refunded. */
export const burn: Transaction<{ name: string }> = {
  name: "names/burn",
  parameters: [["name", "String"]],
  cadence: `import "FIND"

/// Gives up a name for good. It is free at once, and nothing is refunded.
transaction(name: String) {
    prepare(signer: auth(FIND.Move) &Account) {
        FIND.burn(signer, name: name)
    }
}
`,
};

/** Buys an add-on for one of the signer's names. */
export const buyAddon: Transaction<{ name: string; addon: string; token: string; maxAmount: Amount }> = {
  name: "names/buyAddon",
  parameters: [
    ["name", "String"],
    ["addon", "String"],
    ["token", "String"],
    ["maxAmount", "UFix64"],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FIND"
import "FTRegistry"

/// Buys an add-on for one of the signer's names.
transaction(name: String, addon: String, token: String, maxAmount: UFix64) {
    prepare(signer: auth(BorrowValue, FIND.Pay) &Account) {
        let currency = FTRegistry.borrowToken(token)
        let from = signer.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: currency.vaultPath)
            ?? panic("INSUFFICIENT_FUNDS: \\(signer.address) holds no \\(currency.alias)")
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FIND.buyAddon(signer, name: name, addon: addon, from: from, maxAmount: maxAmount, rent: rent)
    }
}
`,
};

/** As the owner or the recovery address, calls off a recovery. */
export const cancelRecovery: Transaction<{ name: string }> = {
  name: "names/cancelRecovery",
  parameters: [["name", "String"]],
  cadence: `import "FindRecovery"

/// As the owner or the recovery address, calls off a recovery.
transaction(name: String) {
    prepare(signer: auth(FindRecovery.Recover) &Account) {
        FindRecovery.cancel(signer, name: name)
    }
}
`,
};

/** Takes names that have become free off their last holders' lists. */
export const clearDeadLeases: Transaction<{ names: ReadonlyArray<string> }> = {
  name: "names/clearDeadLeases",
  parameters: [["names", { array: "String" }]],
  cadence: `import "FIND"

/// Takes names that have become free off their last holders' lists.
transaction(names: [String]) {
    prepare(_: &Account) {
        FIND.clearDeadLeases(names)
    }
}
`,
};

/** Removes all of a name's text records and addresses. */
export const clearRecords: Transaction<{ name: string }> = {
  name: "names/clearRecords",
  parameters: [["name", "String"]],
  cadence: `import "FindRecords"

/// Removes all of a name's text records and addresses.
transaction(name: String) {
    prepare(signer: auth(FindRecords.Edit) &Account) {
        FindRecords.clear(signer, name: name)
    }
}
`,
};

/** Commits to a hidden name, in a namespace that asks for that. */
export const commit: Transaction<{ commitment: string }> = {
  name: "names/commit",
  parameters: [["commitment", "String"]],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FindCommitReveal"

/// Commits to a hidden name, in a namespace that asks for that.
transaction(commitment: String) {
    prepare(signer: auth(BorrowValue, FindCommitReveal.Commit) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FindCommitReveal.commit(signer, commitment: commitment, rent: rent)
    }
}
`,
};

/** Moves a name whose recovery has waited its 3 days. */
export const completeRecovery: Transaction<{ name: string }> = {
  name: "names/completeRecovery",
  parameters: [["name", "String"]],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FindRecovery"

/// Moves a name whose recovery has waited its 3 days.
transaction(name: String) {
    prepare(signer: auth(BorrowValue, FindRecovery.Recover) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FindRecovery.complete(signer, name: name, rent: rent)
    }
}
`,
};

/** Has the guardian lock a name, or calls off its unlock. */
export const lock: Transaction<{ name: string }> = {
  name: "names/lock",
  parameters: [["name", "String"]],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FindGuardian"

/// Has the guardian lock a name, or calls off its unlock.
transaction(name: String) {
    prepare(signer: auth(BorrowValue, FindGuardian.Guard) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FindGuardian.lock(signer, name: name, rent: rent)
    }
}
`,
};

/** Gives a name to another user. */
export const move: Transaction<{ name: string; to: string }> = {
  name: "names/move",
  parameters: [
    ["name", "String"],
    ["to", "String"],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FIND"

/// Gives a name to another user.
transaction(name: String, to: String) {
    prepare(signer: auth(BorrowValue, FIND.Move) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FIND.move(signer, name: name, to: FIND.resolveOrPanic(to), rent: rent)
    }
}
`,
};

/** Sends tokens to a name or an address, with a tag and a message. */
export const pay: Transaction<{ to: string; amount: Amount; token: string; tag: string; message: string }> = {
  name: "names/pay",
  parameters: [
    ["to", "String"],
    ["amount", "UFix64"],
    ["token", "String"],
    ["tag", "String"],
    ["message", "String"],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FIND"
import "FTRegistry"

/// Sends tokens to a name or an address, with a tag and a message.
transaction(to: String, amount: UFix64, token: String, tag: String, message: String) {
    prepare(signer: auth(BorrowValue, FIND.Pay) &Account) {
        let currency = FTRegistry.borrowPlainToken(token)
        let from = signer.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: currency.vaultPath)
            ?? panic("INSUFFICIENT_FUNDS: \\(signer.address) holds no \\(currency.alias)")
        if from.balance < amount {
            panic("INSUFFICIENT_FUNDS: \\(signer.address) holds \\(from.balance) \\(currency.alias), not \\(amount)")
        }
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FIND.pay(signer, to: to, message: message, tag: tag, vault: <-from.withdraw(amount: amount), rent: rent)
    }
}
`,
};

/** Registers a name for a user or for the signer, whose profile it then creates if they have none. */
export const register: Transaction<{
  name: string;
  owner: string | null | undefined;
  years: number;
  token: string;
  maxAmount: Amount;
  proof: Readonly<Record<string, string>>;
}> = {
  name: "names/register",
  parameters: [
    ["name", "String"],
    ["owner", { optional: "String" }],
    ["years", "UInt8"],
    ["token", "String"],
    ["maxAmount", "UFix64"],
    ["proof", { key: "String", value: "String" }],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FIND"
import "FTRegistry"
import "Profile"

/// Registers a name for a user or for the signer, whose profile it then creates if they have none.
transaction(name: String, owner: String?, years: UInt8, token: String, maxAmount: UFix64, proof: {String: String}) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        FIND.Pay,
        Profile.Edit
    ) &Account) {
        let currency = FTRegistry.borrowToken(token)
        let from = signer.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: currency.vaultPath)
            ?? panic("INSUFFICIENT_FUNDS: \\(signer.address) holds no \\(currency.alias)")
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        let holder = FIND.resolveIfGiven(owner) ?? signer.address
        FIND.register(
            signer,
            name: name,
            owner: holder,
            years: years,
            proof: proof,
            from: from,
            maxAmount: maxAmount,
            rent: rent
        )
        if holder != signer.address {
            return
        }

        Profile.ensureProfile(signer, name: name.split(separator: ".")[0], createdAt: "find", rent: rent)
        let profilePath = Profile.getStoragePath(signer.address)
        if signer.storage.type(at: profilePath) == nil {
            signer.storage.save(<-Profile.createUser(signer.address), to: profilePath)
            let publicPath = Profile.getPublicPath(signer.address)
            // If one was deleted, its capabilities point to the new one.
            if !signer.capabilities.exists(publicPath) {
                let user = signer.capabilities.storage.issue<&Profile.User>(profilePath)
                signer.capabilities.publish(user, at: publicPath)
                if !signer.capabilities.exists(Profile.publicReceiverPath) {
                    signer.capabilities.publish(user, at: Profile.publicReceiverPath)
                }
            }
        }
        let leasesPath = FIND.getStoragePath(signer.address)
        if signer.storage.type(at: leasesPath) == nil {
            signer.storage.save(<-FIND.createEmptyLeaseCollection(), to: leasesPath)
            let publicPath = FIND.getPublicPath(signer.address)
            if !signer.capabilities.exists(publicPath) {
                let leases = signer.capabilities.storage.issue<&FIND.LeaseCollection>(leasesPath)
                signer.capabilities.publish(leases, at: publicPath)
            }
        }
    }
}
`,
};

/** Pays for more years of anyone's name. */
export const renew: Transaction<{ name: string; years: number; token: string; maxAmount: Amount }> = {
  name: "names/renew",
  parameters: [
    ["name", "String"],
    ["years", "UInt8"],
    ["token", "String"],
    ["maxAmount", "UFix64"],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FIND"
import "FTRegistry"

/// Pays for more years of anyone's name.
transaction(name: String, years: UInt8, token: String, maxAmount: UFix64) {
    prepare(signer: auth(BorrowValue, FIND.Pay) &Account) {
        let currency = FTRegistry.borrowToken(token)
        let from = signer.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: currency.vaultPath)
            ?? panic("INSUFFICIENT_FUNDS: \\(signer.address) holds no \\(currency.alias)")
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FIND.renew(signer, name: name, years: years, from: from, maxAmount: maxAmount, rent: rent)
    }
}
`,
};

/** As a name's recovery address, starts the 3 days after which it can move. */
export const requestRecovery: Transaction<{ name: string; to: string | null | undefined }> = {
  name: "names/requestRecovery",
  parameters: [
    ["name", "String"],
    ["to", { optional: "String" }],
  ],
  cadence: `import "FIND"
import "FindRecovery"

/// As a name's recovery address, starts the 3 days after which it can move.
transaction(name: String, to: String?) {
    prepare(signer: auth(FindRecovery.Recover) &Account) {
        FindRecovery.request(signer, name: name, to: FIND.resolveIfGiven(to) ?? signer.address)
    }
}
`,
};

/** Starts the 7 days after which the guardian's lock opens. */
export const requestUnlock: Transaction<{ name: string }> = {
  name: "names/requestUnlock",
  parameters: [["name", "String"]],
  cadence: `import "FindGuardian"

/// Starts the 7 days after which the guardian's lock opens.
transaction(name: String) {
    prepare(signer: auth(FindGuardian.Guard) &Account) {
        FindGuardian.requestUnlock(signer, name: name)
    }
}
`,
};

/** Chooses the name that a reverse lookup of the signer gives. */
export const setPrimary: Transaction<{ name: string }> = {
  name: "names/setPrimary",
  parameters: [["name", "String"]],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FIND"

/// Chooses the name that a reverse lookup of the signer gives.
transaction(name: String) {
    prepare(signer: auth(BorrowValue, FIND.Edit) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FIND.setPrimary(signer, name: name, rent: rent)
    }
}
`,
};

/** Sets a name's records of one kind, "text" or "address". Nil removes one. */
export const setRecords: Transaction<{
  name: string;
  kind: string;
  records: Readonly<Record<string, string | null | undefined>>;
}> = {
  name: "names/setRecords",
  parameters: [
    ["name", "String"],
    ["kind", "String"],
    ["records", { key: "String", value: { optional: "String" } }],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FindRecords"

/// Sets a name's records of one kind, "text" or "address". Nil removes one.
transaction(name: String, kind: String, records: {String: String?}) {
    prepare(signer: auth(BorrowValue, FindRecords.Edit) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FindRecords.setRecords(signer, name: name, kind: kind, records: records, rent: rent)
    }
}
`,
};

/** Names the account that can recover a name, or removes it. */
export const setRecovery: Transaction<{ name: string; recovery: string | null | undefined }> = {
  name: "names/setRecovery",
  parameters: [
    ["name", "String"],
    ["recovery", { optional: "String" }],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FIND"
import "FindRecovery"

/// Names the account that can recover a name, or removes it.
transaction(name: String, recovery: String?) {
    prepare(signer: auth(BorrowValue, FindRecovery.Recover) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FindRecovery.setRecovery(signer, name: name, recovery: FIND.resolveIfGiven(recovery), rent: rent)
    }
}
`,
};

/** Points labels under a name to users. Nil removes one. */
export const setSubnames: Transaction<{ name: string; subnames: Readonly<Record<string, string | null | undefined>> }> =
  {
    name: "names/setSubnames",
    parameters: [
      ["name", "String"],
      ["subnames", { key: "String", value: { optional: "String" } }],
    ],
    cadence: `import "FungibleToken"
import "FlowToken"
import "FIND"
import "FindSubnames"

/// Points labels under a name to users. Nil removes one.
transaction(name: String, subnames: {String: String?}) {
    prepare(signer: auth(BorrowValue, FindSubnames.Edit) &Account) {
        let addresses: {String: Address?} = {}
        for label in subnames {
            let _ = addresses.insert(key: label, FIND.resolveIfGiven(subnames[label] ?? nil))
        }
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FindSubnames.setSubnames(signer, name: name, subnames: addresses, rent: rent)
    }
}
`,
  };
