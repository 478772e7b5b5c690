// Written by `npm run codegen` from the .cdc files. Do not edit.

import * as decode from "../client/decode";
import type { CadenceValue } from "../client/encode";
import type { Script } from "../client/source";
import type { Transaction } from "../client/source";
import type { Address } from "../values/address";
import type { Amount } from "../values/amount";
import type { IdInput } from "../values/id";

export interface Lease {
  name: string;
  /** Expired, but still renewable. */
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

export interface LeasePage {
  items: Lease[];
  cursor: bigint | null;
}

function decodeLeasePage(value: CadenceValue): LeasePage {
  return decode.struct<LeasePage>(value, { items: decode.array(decodeLease), cursor: decode.optional(decode.id) });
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
  dollars: Amount;
  /** The same in the token. Pass it as `maxAmount`. */
  amount: Amount;
  /** The token's alias. */
  token: string;
}

function decodeQuote(value: CadenceValue): Quote {
  return decode.struct<Quote>(value, { dollars: decode.amount, amount: decode.amount, token: decode.string });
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

/** A page of a user's taken and locked names, the latest to arrive first. */
export const getLeases: Script<{ user: string; cursor: IdInput | null | undefined; limit: number }, LeasePage> = {
  name: "names/getLeases",
  parameters: [
    ["user", "String"],
    ["cursor", { optional: "UInt64" }],
    ["limit", "Int"],
  ],
  cadence: `import "FIND"
import "FindIndex"
import "FindRegistry"

access(all) struct Lease {
    access(all) let name: String
    /// Expired, but still renewable.
    access(all) let locked: Bool
    access(all) let validUntil: UFix64
    access(all) let lockedUntil: UFix64
    access(all) let addons: [String]

    init(_ lease: &FindRegistry.Lease) {
        self.name = lease.name
        self.locked = FIND.getLeaseStatus(lease) == FIND.LeaseStatus.LOCKED
        self.validUntil = lease.validUntil
        self.lockedUntil = lease.getLockedUntil()
        self.addons = lease.getAddons()
    }
}

access(all) struct LeasePage {
    access(all) let items: [Lease]
    access(all) let cursor: UInt64?

    init(items: [Lease], cursor: UInt64?) {
        self.items = items
        self.cursor = cursor
    }
}

/// A page of a user's taken and locked names, the latest to arrive first.
access(all) fun main(user: String, cursor: UInt64?, limit: Int): LeasePage {
    let page = FindRegistry.borrowHoldings(FIND.resolveOrPanic(user))?.getPage(cursor: cursor, limit: limit) ?? FindIndex.getEmptyPage()
    let items: [Lease] = []
    for name in page.values {
        if let lease = FindRegistry.borrowLease(name as! String) {
            if FIND.getLeaseStatus(lease) != FIND.LeaseStatus.FREE {
                items.append(Lease(lease))
            }
        }
    }
    return LeasePage(items: items, cursor: page.cursor)
}
`,
  decode: (value) => decodeLeasePage(value),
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
  cadence: `import "FIND"
import "FTRegistry"

access(all) struct Quote {
    access(all) let dollars: UFix64
    /// The same in the token. Pass it as \`maxAmount\`.
    access(all) let amount: UFix64
    /// The token's alias.
    access(all) let token: String

    init(dollars: UFix64, token: &FTRegistry.Token) {
        self.dollars = dollars
        self.amount = token.fromDollars(dollars)
        self.token = token.alias
    }
}

/// What registering or renewing a name costs now.
access(all) fun main(name: String, years: UInt8, token: String): Quote {
    let _ = FIND.getDuration(years: years)
    return Quote(dollars: FIND.calculateCost(name) * UFix64(years), token: FTRegistry.borrowToken(token))
}
`,
  decode: (value) => decodeQuote(value),
};

/** The state of each name. */
export const getStatuses: Script<{ names: ReadonlyArray<string> }, NameStatus[]> = {
  name: "names/getStatuses",
  parameters: [["names", { array: "String" }]],
  cadence: `import "FIND"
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

/// The state of each name.
access(all) fun main(names: [String]): [NameStatus] {
    return names.map(fun (name: String): NameStatus {
        return NameStatus(name)
    })
}
`,
  decode: (value) => decode.array(decodeNameStatus)(value),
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
        let currency = FTRegistry.borrowToken(token)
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

/** Registers a name for the signer, and creates their profile if they have none. */
export const register: Transaction<{ name: string; years: number; token: string; maxAmount: Amount }> = {
  name: "names/register",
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
import "Profile"

/// Registers a name for the signer, and creates their profile if they have none.
transaction(name: String, years: UInt8, token: String, maxAmount: UFix64) {
    prepare(signer: auth(BorrowValue, SaveValue, IssueStorageCapabilityController, PublishCapability, FIND.Pay, Profile.Edit) &Account) {
        let currency = FTRegistry.borrowToken(token)
        let from = signer.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: currency.vaultPath)
            ?? panic("INSUFFICIENT_FUNDS: \\(signer.address) holds no \\(currency.alias)")
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FIND.register(signer, name: name, years: years, from: from, maxAmount: maxAmount, rent: rent)

        if signer.storage.type(at: Profile.storagePath) == nil {
            signer.storage.save(<-Profile.createUser(signer, name: name, createdAt: "find"), to: Profile.storagePath)
            // After a deleted profile, the old capabilities point to the new one.
            if !signer.capabilities.exists(Profile.publicPath) {
                let profile = signer.capabilities.storage.issue<&Profile.User>(Profile.storagePath)
                signer.capabilities.publish(profile, at: Profile.publicPath)
                signer.capabilities.publish(profile, at: Profile.publicReceiverPath)
            }
        }
        if signer.storage.type(at: FIND.LeaseStoragePath) == nil {
            signer.storage.save(<-FIND.createEmptyLeaseCollection(), to: FIND.LeaseStoragePath)
            if !signer.capabilities.exists(FIND.LeasePublicPath) {
                let leases = signer.capabilities.storage.issue<&FIND.LeaseCollection>(FIND.LeaseStoragePath)
                signer.capabilities.publish(leases, at: FIND.LeasePublicPath)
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
import "FIND"
import "FTRegistry"

/// Pays for more years of anyone's name.
transaction(name: String, years: UInt8, token: String, maxAmount: UFix64) {
    prepare(signer: auth(BorrowValue) &Account) {
        let currency = FTRegistry.borrowToken(token)
        let from = signer.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: currency.vaultPath)
            ?? panic("INSUFFICIENT_FUNDS: \\(signer.address) holds no \\(currency.alias)")
        FIND.renew(name: name, years: years, from: from, maxAmount: maxAmount)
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
