// Written by `npm run codegen` from the .cdc files. Do not edit.

import * as decode from "../client/cadence/decode";
import type { CadenceValue } from "../client/cadence/encode";
import type { Script } from "../client/cadence/source";
import type { Transaction } from "../client/cadence/source";
import type { Address } from "../values/address";
import type { Amount } from "../values/amount";

export interface Prices {
  names: Record<string, Amount>;
  addons: Record<string, Amount>;
}

function decodePrices(value: CadenceValue): Prices {
  return decode.struct<Prices>(value, {
    names: decode.dictionary(decode.amount),
    addons: decode.dictionary(decode.amount),
  });
}

export interface Cost {
  dollars: Amount;
  /** In FLOW, or else the dollars again. */
  amount: Amount;
}

function decodeCost(value: CadenceValue): Cost {
  return decode.struct<Cost>(value, { dollars: decode.amount, amount: decode.amount });
}

/** The price tables of the public .find, in dollars. */
export const getPrices: Script<Record<string, never>, Prices> = {
  name: "publicNames/getPrices",
  parameters: [],
  cadence: `import "FIND"

access(all) struct Prices {
    access(all) let names: {Int: UFix64}
    access(all) let addons: {String: UFix64}

    init() {
        self.names = {}
        var sample = "zz"
        var shorter: UFix64? = nil
        while sample.length < 16 {
            sample = "\\(sample)z"
            let dollars = FIND.calculateCost(sample)
            if dollars != shorter {
                self.names[sample.length] = dollars
            }
            shorter = dollars
        }
        self.addons = {}
        for addon in ["forge", "premiumForge"] {
            self.addons[addon] = dollarsForAddon(addon)
        }
    }
}

/// The price tables of the public .find, in dollars.
access(all) fun main(): Prices {
    return Prices()
}

/// The contract tells only an add-on's price in FLOW, rounded down, so this finds the nearest cent.
access(all) fun dollarsForAddon(_ addon: String): UFix64 {
    let cents = FIND.calculateAddonCostInFlow(addon) * FIND.getLatestPrice() * 100.0
    return UFix64(UInt64(cents + 0.5)) / 100.0
}
`,
  decode: (value) => decodePrices(value),
};

/** What registering or renewing a name on the public .find costs now. */
export const getQuote: Script<{ name: string; years: number; inFlow: boolean }, Cost> = {
  name: "publicNames/getQuote",
  parameters: [
    ["name", "String"],
    ["years", "UInt8"],
    ["inFlow", "Bool"],
  ],
  cadence: `import "FIND"

access(all) struct Cost {
    access(all) let dollars: UFix64
    /// In FLOW, or else the dollars again.
    access(all) let amount: UFix64

    init(dollars: UFix64, amount: UFix64) {
        self.dollars = dollars
        self.amount = amount
    }
}

/// What registering or renewing a name on the public .find costs now.
access(all) fun main(name: String, years: UInt8, inFlow: Bool): Cost {
    let dollars = priceOfYears(years, yearly: FIND.calculateCost(name))
    let amount = inFlow ? priceOfYears(years, yearly: FIND.calculateCostInFlow(name)) : dollars
    return Cost(dollars: dollars, amount: amount)
}

/// What some years of a name cost. The contract sells one year a call, and only for its exact price.
access(all) fun priceOfYears(_ years: UInt8, yearly: UFix64): UFix64 {
    assert(years >= 1 && years <= 10, message: "YEARS_INVALID: a lease is bought for 1 to 10 years at a time")
    return yearly * UFix64(years)
}
`,
  decode: (value) => decodeCost(value),
};

/** The holder of each name on the public .find. The names must be valid, or it aborts. */
export const resolve: Script<{ names: ReadonlyArray<string> }, (Address | null)[]> = {
  name: "publicNames/resolve",
  parameters: [["names", { array: "String" }]],
  cadence: `import "FIND"

/// The holder of each name on the public .find. The names must be valid, or it aborts.
access(all) fun main(names: [String]): [Address?] {
    return names.map(addressOf)
}

/// The account of a name or an address in its normal form. "0x1234abcd" can be either there, and is an address only
/// while it is free as a name.
access(all) fun addressOf(_ user: String): Address? {
    if let short = FIND.validateFindName(user) ? Address.fromString(user) : nil {
        if FIND.status(user).status == FIND.LeaseStatus.FREE {
            return short
        }
    }
    return FIND.resolve(user)
}
`,
  decode: (value) => decode.array(decode.optional(decode.address))(value),
};

/** The primary name of each account on the public .find. */
export const reverseLookup: Script<{ addresses: ReadonlyArray<string> }, (string | null)[]> = {
  name: "publicNames/reverseLookup",
  parameters: [["addresses", { array: "Address" }]],
  cadence: `import "FIND"
import "Profile"

/// The primary name of each account on the public .find.
access(all) fun main(addresses: [Address]): [String?] {
    return addresses.map(nameOf)
}

/// The account's primary name, checked forward. The contract's own answer aborts for an account without a profile, and
/// can come from a cache that is out of date: it may be a name that was moved away, or none although one was renewed.
access(all) fun nameOf(_ address: Address): String? {
    let published = getAccount(address).capabilities
    let firstHeld = fun (_ names: [String]): String? {
        for name in names {
            if FIND.validateFindName(name) && FIND.lookupAddress(name) == address {
                return name
            }
        }
        return nil
    }
    if let profile = published.borrow<&{Profile.Public}>(Profile.publicPath) {
        return firstHeld([FIND.reverseLookup(address) ?? "", profile.getFindName()])
            ?? firstHeld(published.borrow<&{FIND.LeaseCollectionPublic}>(FIND.LeasePublicPath)?.getLeases() ?? [])
    }
    return nil
}
`,
  decode: (value) => decode.array(decode.optional(decode.string))(value),
};

/** Pays FLOW for an add-on to one of the signer's names on the public .find. */
export const buyAddon: Transaction<{ name: string; addon: string; maxAmount: Amount }> = {
  name: "publicNames/buyAddon",
  parameters: [
    ["name", "String"],
    ["addon", "String"],
    ["maxAmount", "UFix64"],
  ],
  cadence: `import "FIND"
import "FungibleToken"
import "FlowToken"
import "Profile"

/// Pays FLOW for an add-on to one of the signer's names on the public .find.
transaction(name: String, addon: String, maxAmount: UFix64) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        let leases = setUpLeases(signer)
        checkAddonIsNew(addon, to: heldLeaseOf(name, leases))
        let price = FIND.calculateAddonCostInFlow(addon)
        let flow = borrowFlowFor(signer, price: price, maxAmount: maxAmount)
        leases.buyAddon(name: name, addon: addon, vault: <-takeFlow(price, from: flow))
    }
}

/// The signer's lease collection on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpLeases(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(FIND.LeaseOwner) &FIND.LeaseCollection {
    // \`FIND.reverseLookup\`, which most writes call, aborts on an account with leases and no profile.
    let _ = setUpProfile(signer)
    mendLeases(signer)
    return signer.storage.borrow<auth(FIND.LeaseOwner) &FIND.LeaseCollection>(from: FIND.LeaseStoragePath)
        ?? panic("NO_RECEIVER: \\(signer.address) has no lease collection")
}

/// Aborts unless a name can be registered.
access(all) fun checkNameIsFree(_ name: String) {
    let state = FIND.status(name).status
    assert(state != FIND.LeaseStatus.TAKEN, message: "NAME_TAKEN: \\"\\(name)\\" is taken")
    assert(state != FIND.LeaseStatus.LOCKED, message: "NAME_LOCKED: \\"\\(name)\\" can only be renewed, by its holder")
}

/// A taken or locked name of the signer's. A lease stays in its collection after the name is lost, and the contract
/// would let it pay for the next holder.
access(all) fun ownLeaseOf(_ name: String, _ leases: &FIND.LeaseCollection): FIND.LeaseInformation {
    if let lease = leases.getLease(name) {
        return lease
    }
    if FIND.status(name).status == FIND.LeaseStatus.FREE {
        panic("NAME_NOT_REGISTERED: nobody holds \\"\\(name)\\". Register it first")
    }
    panic("NOT_NAME_OWNER: \\"\\(name)\\" is someone else's, and on the public .find only its holder can do this")
}

/// The same, and not locked.
access(all) fun heldLeaseOf(_ name: String, _ leases: &FIND.LeaseCollection): FIND.LeaseInformation {
    let lease = ownLeaseOf(name, leases)
    assert(lease.status == "TAKEN", message: "NAME_LOCKED: \\"\\(name)\\" has expired. Renew it first")
    return lease
}

access(all) fun checkAddonIsNew(_ addon: String, to: FIND.LeaseInformation) {
    assert(!to.addons.contains(addon), message: "ADDON_ACTIVE: \\"\\(to.name)\\" already has \\(addon)")
}

/// The signer's FLOW, if it covers a price that they agreed to.
access(all) fun borrowFlowFor(
    _ signer: auth(BorrowValue) &Account,
    price: UFix64,
    maxAmount: UFix64
): auth(FungibleToken.Withdraw) &FlowToken.Vault {
    checkAgreed(price, maxAmount: maxAmount)
    let flow = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        ?? panic("INSUFFICIENT_FUNDS: \\(signer.address) holds no FLOW")
    if price > flow.balance {
        panic("INSUFFICIENT_FUNDS: the price is \\(price), and the vault holds \\(flow.balance)")
    }
    return flow
}

access(all) fun takeFlow(_ amount: UFix64, from: auth(FungibleToken.Withdraw) &FlowToken.Vault): @FlowToken.Vault {
    return <-(from.withdraw(amount: amount) as! @FlowToken.Vault)
}

/// The signer's profile on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpProfile(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(Profile.Admin) &Profile.User {
    return setUpProfileAs(signer, name: "", createdAt: "find")
}

/// The same, with the name and the app's label that a new profile gets.
access(all) fun setUpProfileAs(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    name: String,
    createdAt: String
): auth(Profile.Admin) &Profile.User {
    let isNew = isUnsaved(signer, Type<@Profile.User>(), at: Profile.storagePath)
    if isNew {
        signer.storage.save(<-Profile.createUser(name: name, createdAt: createdAt), to: Profile.storagePath)
    }
    let profile = signer.storage.borrow<auth(Profile.Admin) &Profile.User>(from: Profile.storagePath)
        ?? panic("PROFILE_NOT_FOUND: \\(signer.address) has no profile")
    if signer.capabilities.borrow<&Profile.User>(Profile.publicPath) == nil {
        clearPublicPath(signer, Profile.publicPath)
        let capability = signer.capabilities.storage.issue<&Profile.User>(Profile.storagePath)
        signer.capabilities.publish(capability, at: Profile.publicPath)
    }
    if signer.capabilities.borrow<&{FungibleToken.Receiver}>(Profile.publicReceiverPath) == nil {
        clearPublicPath(signer, Profile.publicReceiverPath)
        let capability = signer.capabilities.get<&Profile.User>(Profile.publicPath)
        signer.capabilities.publish(capability, at: Profile.publicReceiverPath)
    }
    // A Dapper user's receiver is a forwarder, so only the interface is asked for.
    let receiver = signer.capabilities.get<&{FungibleToken.Receiver}>(/public/flowTokenReceiver)
    let flow = Type<@FlowToken.Vault>()
    if !profile.hasWallet(flow.identifier) && receiver.check() {
        let balance = signer.capabilities.get<&{FungibleToken.Vault}>(/public/flowTokenBalance)
        let wallet = Profile.Wallet(name: "Flow", receiver: receiver, balance: balance, accept: flow, tags: ["flow"])
        profile.setWallets(walletsWithout(flow, of: profile).concat([wallet]))
    }
    if isNew {
        profile.emitCreatedEvent()
        // .find's own app takes an account with a profile to be set up, and could not register a name for it.
        if signer.storage.type(at: FIND.LeaseStoragePath) == nil && !signer.capabilities.exists(FIND.LeasePublicPath) {
            mendLeases(signer)
        }
    }
    return profile
}

/// Only for an account with a profile.
access(all) fun mendLeases(
    _ signer: auth(SaveValue, IssueStorageCapabilityController, PublishCapability, UnpublishCapability) &Account
) {
    if isUnsaved(signer, Type<@FIND.LeaseCollection>(), at: FIND.LeaseStoragePath) {
        signer.storage.save(<-FIND.createEmptyLeaseCollection(), to: FIND.LeaseStoragePath)
    }
    if signer.capabilities.borrow<&FIND.LeaseCollection>(FIND.LeasePublicPath) == nil {
        clearPublicPath(signer, FIND.LeasePublicPath)
        let capability = signer.capabilities.storage.issue<&FIND.LeaseCollection>(FIND.LeaseStoragePath)
        signer.capabilities.publish(capability, at: FIND.LeasePublicPath)
    }
}

/// A payment goes to the first wallet of its token, even a dead one, so a new wallet has to replace them all.
access(all) fun walletsWithout(_ token: Type, of: &Profile.User): [Profile.Wallet] {
    return of.getWallets().filter(view fun (wallet: Profile.Wallet): Bool {
        return wallet.accept != token
    })
}

/// The contracts of the public .find know no maximum.
access(all) fun checkAgreed(_ price: UFix64, maxAmount: UFix64) {
    if price > maxAmount {
        panic("PRICE_ABOVE_MAX: the price is \\(price), above the maxAmount of \\(maxAmount)")
    }
}

/// Whether the signer has yet to save a resource of this type. Aborts if its path holds anything else.
access(all) fun isUnsaved(_ signer: &Account, _ type: Type, at: StoragePath): Bool {
    if let held = signer.storage.type(at: at) {
        if held != type {
            panic("PATH_OCCUPIED: \\(at) holds a \\(held.identifier), so move that or use another account")
        }
        return false
    }
    return true
}

/// Takes a dead capability off a public path. One that still works is someone else's, so it aborts.
access(all) fun clearPublicPath(_ signer: auth(UnpublishCapability) &Account, _ path: PublicPath) {
    if let held = signer.capabilities.borrow<&AnyResource>(path) {
        panic("PATH_OCCUPIED: \\(path) leads to a \\(held.getType().identifier), so move that or use another account")
    }
    let _ = signer.capabilities.unpublish(path)
}
`,
};

/** Gives a name on the public .find to another user. */
export const move: Transaction<{ name: string; to: string }> = {
  name: "publicNames/move",
  parameters: [
    ["name", "String"],
    ["to", "String"],
  ],
  cadence: `import "FIND"
import "Profile"
import "FungibleToken"
import "FlowToken"

/// Gives a name on the public .find to another user.
transaction(name: String, to: String) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        let leases = setUpLeases(signer)
        let lease = heldLeaseOf(name, leases)
        let recipient = resolveRecipient(to)
        assert(recipient != lease.address, message: "ALREADY_OWNER: \\(recipient) already holds \\"\\(name)\\"")
        moveName(name, from: leases, to: recipient)
    }
}

/// The signer's lease collection on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpLeases(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(FIND.LeaseOwner) &FIND.LeaseCollection {
    // \`FIND.reverseLookup\`, which most writes call, aborts on an account with leases and no profile.
    let _ = setUpProfile(signer)
    mendLeases(signer)
    return signer.storage.borrow<auth(FIND.LeaseOwner) &FIND.LeaseCollection>(from: FIND.LeaseStoragePath)
        ?? panic("NO_RECEIVER: \\(signer.address) has no lease collection")
}

/// Aborts unless a name can be registered.
access(all) fun checkNameIsFree(_ name: String) {
    let state = FIND.status(name).status
    assert(state != FIND.LeaseStatus.TAKEN, message: "NAME_TAKEN: \\"\\(name)\\" is taken")
    assert(state != FIND.LeaseStatus.LOCKED, message: "NAME_LOCKED: \\"\\(name)\\" can only be renewed, by its holder")
}

/// A taken or locked name of the signer's. A lease stays in its collection after the name is lost, and the contract
/// would let it pay for the next holder.
access(all) fun ownLeaseOf(_ name: String, _ leases: &FIND.LeaseCollection): FIND.LeaseInformation {
    if let lease = leases.getLease(name) {
        return lease
    }
    if FIND.status(name).status == FIND.LeaseStatus.FREE {
        panic("NAME_NOT_REGISTERED: nobody holds \\"\\(name)\\". Register it first")
    }
    panic("NOT_NAME_OWNER: \\"\\(name)\\" is someone else's, and on the public .find only its holder can do this")
}

/// The same, and not locked.
access(all) fun heldLeaseOf(_ name: String, _ leases: &FIND.LeaseCollection): FIND.LeaseInformation {
    let lease = ownLeaseOf(name, leases)
    assert(lease.status == "TAKEN", message: "NAME_LOCKED: \\"\\(name)\\" has expired. Renew it first")
    return lease
}

access(all) fun checkAddonIsNew(_ addon: String, to: FIND.LeaseInformation) {
    assert(!to.addons.contains(addon), message: "ADDON_ACTIVE: \\"\\(to.name)\\" already has \\(addon)")
}

/// Gives one of the collection's names to an account, which must have set itself up.
access(all) fun moveName(_ name: String, from: auth(FIND.LeaseOwner) &FIND.LeaseCollection, to: Address) {
    let profile = getAccount(to).capabilities.get<&{Profile.Public}>(Profile.publicPath)
    let leases = getAccount(to).capabilities.get<&FIND.LeaseCollection>(FIND.LeasePublicPath)
    if !profile.check() || !leases.check() {
        // Flow itself aborts this read if there is no such account.
        assert(getAccount(to).storage.used > 0, message: "ACCOUNT_NOT_FOUND: there is no account \\(to)")
        panic("NO_RECEIVER: \\(to) cannot hold a name yet. Ask them to create a profile first")
    }
    from.move(name: name, profile: profile, to: leases)
}

/// The account that is to get money, a name or trust. Without its leading zeros one address in 256 fits in a name,
/// which anyone can register.
access(all) fun resolveRecipient(_ user: String): Address {
    let address = resolveUser(user)
    if let short = Address.fromString(user) {
        if short != address && getAccount(short).capabilities.exists(/public/flowTokenReceiver) {
            panic("USER_AMBIGUOUS: \\(user) is both a name and an account. Write \\(user).find or \\(short)")
        }
    }
    return address
}

/// The signer's profile on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpProfile(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(Profile.Admin) &Profile.User {
    return setUpProfileAs(signer, name: "", createdAt: "find")
}

/// The same, with the name and the app's label that a new profile gets.
access(all) fun setUpProfileAs(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    name: String,
    createdAt: String
): auth(Profile.Admin) &Profile.User {
    let isNew = isUnsaved(signer, Type<@Profile.User>(), at: Profile.storagePath)
    if isNew {
        signer.storage.save(<-Profile.createUser(name: name, createdAt: createdAt), to: Profile.storagePath)
    }
    let profile = signer.storage.borrow<auth(Profile.Admin) &Profile.User>(from: Profile.storagePath)
        ?? panic("PROFILE_NOT_FOUND: \\(signer.address) has no profile")
    if signer.capabilities.borrow<&Profile.User>(Profile.publicPath) == nil {
        clearPublicPath(signer, Profile.publicPath)
        let capability = signer.capabilities.storage.issue<&Profile.User>(Profile.storagePath)
        signer.capabilities.publish(capability, at: Profile.publicPath)
    }
    if signer.capabilities.borrow<&{FungibleToken.Receiver}>(Profile.publicReceiverPath) == nil {
        clearPublicPath(signer, Profile.publicReceiverPath)
        let capability = signer.capabilities.get<&Profile.User>(Profile.publicPath)
        signer.capabilities.publish(capability, at: Profile.publicReceiverPath)
    }
    // A Dapper user's receiver is a forwarder, so only the interface is asked for.
    let receiver = signer.capabilities.get<&{FungibleToken.Receiver}>(/public/flowTokenReceiver)
    let flow = Type<@FlowToken.Vault>()
    if !profile.hasWallet(flow.identifier) && receiver.check() {
        let balance = signer.capabilities.get<&{FungibleToken.Vault}>(/public/flowTokenBalance)
        let wallet = Profile.Wallet(name: "Flow", receiver: receiver, balance: balance, accept: flow, tags: ["flow"])
        profile.setWallets(walletsWithout(flow, of: profile).concat([wallet]))
    }
    if isNew {
        profile.emitCreatedEvent()
        // .find's own app takes an account with a profile to be set up, and could not register a name for it.
        if signer.storage.type(at: FIND.LeaseStoragePath) == nil && !signer.capabilities.exists(FIND.LeasePublicPath) {
            mendLeases(signer)
        }
    }
    return profile
}

/// Only for an account with a profile.
access(all) fun mendLeases(
    _ signer: auth(SaveValue, IssueStorageCapabilityController, PublishCapability, UnpublishCapability) &Account
) {
    if isUnsaved(signer, Type<@FIND.LeaseCollection>(), at: FIND.LeaseStoragePath) {
        signer.storage.save(<-FIND.createEmptyLeaseCollection(), to: FIND.LeaseStoragePath)
    }
    if signer.capabilities.borrow<&FIND.LeaseCollection>(FIND.LeasePublicPath) == nil {
        clearPublicPath(signer, FIND.LeasePublicPath)
        let capability = signer.capabilities.storage.issue<&FIND.LeaseCollection>(FIND.LeaseStoragePath)
        signer.capabilities.publish(capability, at: FIND.LeasePublicPath)
    }
}

/// A payment goes to the first wallet of its token, even a dead one, so a new wallet has to replace them all.
access(all) fun walletsWithout(_ token: Type, of: &Profile.User): [Profile.Wallet] {
    return of.getWallets().filter(view fun (wallet: Profile.Wallet): Bool {
        return wallet.accept != token
    })
}

/// Takes a name or an address in its normal form, since the contract aborts on any other.
access(all) fun resolveUser(_ user: String): Address {
    return addressOf(user) ?? panic("NAME_NOT_REGISTERED: \\"\\(user)\\" does not resolve to an account")
}

/// Whether the signer has yet to save a resource of this type. Aborts if its path holds anything else.
access(all) fun isUnsaved(_ signer: &Account, _ type: Type, at: StoragePath): Bool {
    if let held = signer.storage.type(at: at) {
        if held != type {
            panic("PATH_OCCUPIED: \\(at) holds a \\(held.identifier), so move that or use another account")
        }
        return false
    }
    return true
}

/// Takes a dead capability off a public path. One that still works is someone else's, so it aborts.
access(all) fun clearPublicPath(_ signer: auth(UnpublishCapability) &Account, _ path: PublicPath) {
    if let held = signer.capabilities.borrow<&AnyResource>(path) {
        panic("PATH_OCCUPIED: \\(path) leads to a \\(held.getType().identifier), so move that or use another account")
    }
    let _ = signer.capabilities.unpublish(path)
}

/// The account of a name or an address in its normal form. "0x1234abcd" can be either there, and is an address only
/// while it is free as a name.
access(all) fun addressOf(_ user: String): Address? {
    if let short = FIND.validateFindName(user) ? Address.fromString(user) : nil {
        if FIND.status(user).status == FIND.LeaseStatus.FREE {
            return short
        }
    }
    return FIND.resolve(user)
}
`,
};

/** Sends tokens to a name or an address on the public .find, with a tag and a message. */
export const pay: Transaction<{ to: string; amount: Amount; token: string; tag: string; message: string }> = {
  name: "publicNames/pay",
  parameters: [
    ["to", "String"],
    ["amount", "UFix64"],
    ["token", "String"],
    ["tag", "String"],
    ["message", "String"],
  ],
  cadence: `import "FungibleToken"
import "FIND"
import "FTRegistry"
import "Profile"
import "Sender"
import "FlowToken"

/// Sends tokens to a name or an address on the public .find, with a tag and a message.
transaction(to: String, amount: UFix64, token: String, tag: String, message: String) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        assert(amount > 0.0, message: "AMOUNT_TOO_SMALL: a payment must be above zero")
        checkPaymentText(message, field: "message", max: 256)
        checkPaymentText(tag, field: "tag", max: 64)
        let currency = FTRegistry.getFTInfo(token == "FLOW" ? "Flow" : token)
            ?? panic("TOKEN_UNKNOWN: \\"\\(token)\\" is not the alias or type of a registered token")
        let from = signer.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: currency.vaultPath)
            ?? panic("INSUFFICIENT_FUNDS: \\(signer.address) holds no \\(token)")
        if from.balance < amount {
            panic("INSUFFICIENT_FUNDS: \\(signer.address) holds \\(from.balance) \\(token), not \\(amount)")
        }

        let payee = getAccount(resolveRecipient(to))
        assert(payee.storage.used > 0, message: "ACCOUNT_NOT_FOUND: there is no account \\(payee.address)")
        let profile = payee.capabilities.borrow<&{Profile.Public}>(Profile.publicPath)
        if profile?.hasWallet(currency.typeIdentifier) != true {
            let receiver = payee.capabilities.borrow<&{FungibleToken.Receiver}>(currency.receiverPath)
                ?? panic("NO_RECEIVER: \\(payee.address) cannot take \\(token). Ask them to set it up")
            // Without a wallet the contract knows the way for these alone.
            let known = profile == nil ? ["Flow"] : ["Flow", "FUSD", "USDC", "DUC", "FUT"]
            if !known.contains(currency.alias) {
                if tag != "" || message != "" {
                    panic("NO_RECEIVER: \\(payee.address) has no wallet for \\(token), so send no tag or message")
                }
                receiver.deposit(from: <-from.withdraw(amount: amount))
                return
            }
        }

        // The contract looks up the signer's name, which aborts if they have leases and no profile.
        if signer.capabilities.exists(FIND.LeasePublicPath) {
            let _ = setUpProfile(signer)
        }
        if isUnsaved(signer, Type<@Sender.Token>(), at: Sender.storagePath) {
            signer.storage.save(<-Sender.createToken(), to: Sender.storagePath)
        }
        FIND.depositWithTagAndMessage(
            to: FIND.resolve(to) == payee.address ? to : payee.address.toString(),
            message: message,
            tag: tag,
            vault: <-from.withdraw(amount: amount),
            from: signer.storage.borrow<&Sender.Token>(from: Sender.storagePath)
                ?? panic("SENDER_UNKNOWN: \\(signer.address) has no Sender.Token")
        )
    }
}

access(all) fun checkPaymentText(_ text: String, field: String, max: Int) {
    if text.length > max || text.utf8.length > max * 4 {
        panic("TEXT_TOO_LONG: \\(field) holds at most \\(max) characters and \\(max * 4) bytes")
    }
}

/// The signer's profile on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpProfile(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(Profile.Admin) &Profile.User {
    return setUpProfileAs(signer, name: "", createdAt: "find")
}

/// The same, with the name and the app's label that a new profile gets.
access(all) fun setUpProfileAs(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    name: String,
    createdAt: String
): auth(Profile.Admin) &Profile.User {
    let isNew = isUnsaved(signer, Type<@Profile.User>(), at: Profile.storagePath)
    if isNew {
        signer.storage.save(<-Profile.createUser(name: name, createdAt: createdAt), to: Profile.storagePath)
    }
    let profile = signer.storage.borrow<auth(Profile.Admin) &Profile.User>(from: Profile.storagePath)
        ?? panic("PROFILE_NOT_FOUND: \\(signer.address) has no profile")
    if signer.capabilities.borrow<&Profile.User>(Profile.publicPath) == nil {
        clearPublicPath(signer, Profile.publicPath)
        let capability = signer.capabilities.storage.issue<&Profile.User>(Profile.storagePath)
        signer.capabilities.publish(capability, at: Profile.publicPath)
    }
    if signer.capabilities.borrow<&{FungibleToken.Receiver}>(Profile.publicReceiverPath) == nil {
        clearPublicPath(signer, Profile.publicReceiverPath)
        let capability = signer.capabilities.get<&Profile.User>(Profile.publicPath)
        signer.capabilities.publish(capability, at: Profile.publicReceiverPath)
    }
    // A Dapper user's receiver is a forwarder, so only the interface is asked for.
    let receiver = signer.capabilities.get<&{FungibleToken.Receiver}>(/public/flowTokenReceiver)
    let flow = Type<@FlowToken.Vault>()
    if !profile.hasWallet(flow.identifier) && receiver.check() {
        let balance = signer.capabilities.get<&{FungibleToken.Vault}>(/public/flowTokenBalance)
        let wallet = Profile.Wallet(name: "Flow", receiver: receiver, balance: balance, accept: flow, tags: ["flow"])
        profile.setWallets(walletsWithout(flow, of: profile).concat([wallet]))
    }
    if isNew {
        profile.emitCreatedEvent()
        // .find's own app takes an account with a profile to be set up, and could not register a name for it.
        if signer.storage.type(at: FIND.LeaseStoragePath) == nil && !signer.capabilities.exists(FIND.LeasePublicPath) {
            mendLeases(signer)
        }
    }
    return profile
}

/// Only for an account with a profile.
access(all) fun mendLeases(
    _ signer: auth(SaveValue, IssueStorageCapabilityController, PublishCapability, UnpublishCapability) &Account
) {
    if isUnsaved(signer, Type<@FIND.LeaseCollection>(), at: FIND.LeaseStoragePath) {
        signer.storage.save(<-FIND.createEmptyLeaseCollection(), to: FIND.LeaseStoragePath)
    }
    if signer.capabilities.borrow<&FIND.LeaseCollection>(FIND.LeasePublicPath) == nil {
        clearPublicPath(signer, FIND.LeasePublicPath)
        let capability = signer.capabilities.storage.issue<&FIND.LeaseCollection>(FIND.LeaseStoragePath)
        signer.capabilities.publish(capability, at: FIND.LeasePublicPath)
    }
}

/// A payment goes to the first wallet of its token, even a dead one, so a new wallet has to replace them all.
access(all) fun walletsWithout(_ token: Type, of: &Profile.User): [Profile.Wallet] {
    return of.getWallets().filter(view fun (wallet: Profile.Wallet): Bool {
        return wallet.accept != token
    })
}

/// The account that is to get money, a name or trust. Without its leading zeros one address in 256 fits in a name,
/// which anyone can register.
access(all) fun resolveRecipient(_ user: String): Address {
    let address = resolveUser(user)
    if let short = Address.fromString(user) {
        if short != address && getAccount(short).capabilities.exists(/public/flowTokenReceiver) {
            panic("USER_AMBIGUOUS: \\(user) is both a name and an account. Write \\(user).find or \\(short)")
        }
    }
    return address
}

/// Whether the signer has yet to save a resource of this type. Aborts if its path holds anything else.
access(all) fun isUnsaved(_ signer: &Account, _ type: Type, at: StoragePath): Bool {
    if let held = signer.storage.type(at: at) {
        if held != type {
            panic("PATH_OCCUPIED: \\(at) holds a \\(held.identifier), so move that or use another account")
        }
        return false
    }
    return true
}

/// Takes a dead capability off a public path. One that still works is someone else's, so it aborts.
access(all) fun clearPublicPath(_ signer: auth(UnpublishCapability) &Account, _ path: PublicPath) {
    if let held = signer.capabilities.borrow<&AnyResource>(path) {
        panic("PATH_OCCUPIED: \\(path) leads to a \\(held.getType().identifier), so move that or use another account")
    }
    let _ = signer.capabilities.unpublish(path)
}

/// Takes a name or an address in its normal form, since the contract aborts on any other.
access(all) fun resolveUser(_ user: String): Address {
    return addressOf(user) ?? panic("NAME_NOT_REGISTERED: \\"\\(user)\\" does not resolve to an account")
}

/// The account of a name or an address in its normal form. "0x1234abcd" can be either there, and is an address only
/// while it is free as a name.
access(all) fun addressOf(_ user: String): Address? {
    if let short = FIND.validateFindName(user) ? Address.fromString(user) : nil {
        if FIND.status(user).status == FIND.LeaseStatus.FREE {
            return short
        }
    }
    return FIND.resolve(user)
}
`,
};

/** Registers a name on the public .find for FLOW. It goes to the signer, and from there to any other owner. */
export const register: Transaction<{
  name: string;
  owner: string | null | undefined;
  years: number;
  maxAmount: Amount;
}> = {
  name: "publicNames/register",
  parameters: [
    ["name", "String"],
    ["owner", { optional: "String" }],
    ["years", "UInt8"],
    ["maxAmount", "UFix64"],
  ],
  cadence: `import "FIND"
import "FungibleToken"
import "FlowToken"
import "Profile"
import "FindLeaseMarketDirectOfferSoft"
import "FindMarket"
import "Clock"

/// Registers a name on the public .find for FLOW. It goes to the signer, and from there to any other owner.
transaction(name: String, owner: String?, years: UInt8, maxAmount: UFix64) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        checkNameIsFree(name)
        let holder = owner.map(resolveRecipient) ?? signer.address
        let yearly = FIND.calculateCostInFlow(name)
        let flow = borrowFlowFor(signer, price: priceOfYears(years, yearly: yearly), maxAmount: maxAmount)
        let _ = setUpProfileAs(signer, name: holder == signer.address ? name : "", createdAt: "find")
        let leases = setUpLeases(signer)
        leases.register(name: name, vault: <-takeFlow(yearly, from: flow))
        for year in InclusiveRange<UInt8>(1, years) {
            if year > 1 {
                leases.borrowAuth(name).extendLease(<-takeFlow(yearly, from: flow))
            }
        }
        if holder != signer.address {
            moveName(name, from: leases, to: holder)
        } else {
            welcomeNameOffers(signer)
        }
    }
}

/// The signer's lease collection on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpLeases(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(FIND.LeaseOwner) &FIND.LeaseCollection {
    // \`FIND.reverseLookup\`, which most writes call, aborts on an account with leases and no profile.
    let _ = setUpProfile(signer)
    mendLeases(signer)
    return signer.storage.borrow<auth(FIND.LeaseOwner) &FIND.LeaseCollection>(from: FIND.LeaseStoragePath)
        ?? panic("NO_RECEIVER: \\(signer.address) has no lease collection")
}

/// Aborts unless a name can be registered.
access(all) fun checkNameIsFree(_ name: String) {
    let state = FIND.status(name).status
    assert(state != FIND.LeaseStatus.TAKEN, message: "NAME_TAKEN: \\"\\(name)\\" is taken")
    assert(state != FIND.LeaseStatus.LOCKED, message: "NAME_LOCKED: \\"\\(name)\\" can only be renewed, by its holder")
}

/// A taken or locked name of the signer's. A lease stays in its collection after the name is lost, and the contract
/// would let it pay for the next holder.
access(all) fun ownLeaseOf(_ name: String, _ leases: &FIND.LeaseCollection): FIND.LeaseInformation {
    if let lease = leases.getLease(name) {
        return lease
    }
    if FIND.status(name).status == FIND.LeaseStatus.FREE {
        panic("NAME_NOT_REGISTERED: nobody holds \\"\\(name)\\". Register it first")
    }
    panic("NOT_NAME_OWNER: \\"\\(name)\\" is someone else's, and on the public .find only its holder can do this")
}

/// The same, and not locked.
access(all) fun heldLeaseOf(_ name: String, _ leases: &FIND.LeaseCollection): FIND.LeaseInformation {
    let lease = ownLeaseOf(name, leases)
    assert(lease.status == "TAKEN", message: "NAME_LOCKED: \\"\\(name)\\" has expired. Renew it first")
    return lease
}

access(all) fun checkAddonIsNew(_ addon: String, to: FIND.LeaseInformation) {
    assert(!to.addons.contains(addon), message: "ADDON_ACTIVE: \\"\\(to.name)\\" already has \\(addon)")
}

/// The signer's FLOW, if it covers a price that they agreed to.
access(all) fun borrowFlowFor(
    _ signer: auth(BorrowValue) &Account,
    price: UFix64,
    maxAmount: UFix64
): auth(FungibleToken.Withdraw) &FlowToken.Vault {
    checkAgreed(price, maxAmount: maxAmount)
    let flow = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        ?? panic("INSUFFICIENT_FUNDS: \\(signer.address) holds no FLOW")
    if price > flow.balance {
        panic("INSUFFICIENT_FUNDS: the price is \\(price), and the vault holds \\(flow.balance)")
    }
    return flow
}

access(all) fun takeFlow(_ amount: UFix64, from: auth(FungibleToken.Withdraw) &FlowToken.Vault): @FlowToken.Vault {
    return <-(from.withdraw(amount: amount) as! @FlowToken.Vault)
}

/// What some years of a name cost. The contract sells one year a call, and only for its exact price.
access(all) fun priceOfYears(_ years: UInt8, yearly: UFix64): UFix64 {
    assert(years >= 1 && years <= 10, message: "YEARS_INVALID: a lease is bought for 1 to 10 years at a time")
    return yearly * UFix64(years)
}

/// Gives one of the collection's names to an account, which must have set itself up.
access(all) fun moveName(_ name: String, from: auth(FIND.LeaseOwner) &FIND.LeaseCollection, to: Address) {
    let profile = getAccount(to).capabilities.get<&{Profile.Public}>(Profile.publicPath)
    let leases = getAccount(to).capabilities.get<&FIND.LeaseCollection>(FIND.LeasePublicPath)
    if !profile.check() || !leases.check() {
        // Flow itself aborts this read if there is no such account.
        assert(getAccount(to).storage.used > 0, message: "ACCOUNT_NOT_FOUND: there is no account \\(to)")
        panic("NO_RECEIVER: \\(to) cannot hold a name yet. Ask them to create a profile first")
    }
    from.move(name: name, profile: profile, to: leases)
}

/// An offer lies in its holder's account, so nobody can make one for a name until the holder has this collection.
access(all) fun welcomeNameOffers(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
) {
    let type = Type<@FindLeaseMarketDirectOfferSoft.SaleItemCollection>()
    let _ = setUpMarket(signer, type, FindLeaseMarketDirectOfferSoft.createEmptySaleItemCollection)
}

/// The account that is to get money, a name or trust. Without its leading zeros one address in 256 fits in a name,
/// which anyone can register.
access(all) fun resolveRecipient(_ user: String): Address {
    let address = resolveUser(user)
    if let short = Address.fromString(user) {
        if short != address && getAccount(short).capabilities.exists(/public/flowTokenReceiver) {
            panic("USER_AMBIGUOUS: \\(user) is both a name and an account. Write \\(user).find or \\(short)")
        }
    }
    return address
}

/// The signer's profile on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpProfile(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(Profile.Admin) &Profile.User {
    return setUpProfileAs(signer, name: "", createdAt: "find")
}

/// The same, with the name and the app's label that a new profile gets.
access(all) fun setUpProfileAs(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    name: String,
    createdAt: String
): auth(Profile.Admin) &Profile.User {
    let isNew = isUnsaved(signer, Type<@Profile.User>(), at: Profile.storagePath)
    if isNew {
        signer.storage.save(<-Profile.createUser(name: name, createdAt: createdAt), to: Profile.storagePath)
    }
    let profile = signer.storage.borrow<auth(Profile.Admin) &Profile.User>(from: Profile.storagePath)
        ?? panic("PROFILE_NOT_FOUND: \\(signer.address) has no profile")
    if signer.capabilities.borrow<&Profile.User>(Profile.publicPath) == nil {
        clearPublicPath(signer, Profile.publicPath)
        let capability = signer.capabilities.storage.issue<&Profile.User>(Profile.storagePath)
        signer.capabilities.publish(capability, at: Profile.publicPath)
    }
    if signer.capabilities.borrow<&{FungibleToken.Receiver}>(Profile.publicReceiverPath) == nil {
        clearPublicPath(signer, Profile.publicReceiverPath)
        let capability = signer.capabilities.get<&Profile.User>(Profile.publicPath)
        signer.capabilities.publish(capability, at: Profile.publicReceiverPath)
    }
    // A Dapper user's receiver is a forwarder, so only the interface is asked for.
    let receiver = signer.capabilities.get<&{FungibleToken.Receiver}>(/public/flowTokenReceiver)
    let flow = Type<@FlowToken.Vault>()
    if !profile.hasWallet(flow.identifier) && receiver.check() {
        let balance = signer.capabilities.get<&{FungibleToken.Vault}>(/public/flowTokenBalance)
        let wallet = Profile.Wallet(name: "Flow", receiver: receiver, balance: balance, accept: flow, tags: ["flow"])
        profile.setWallets(walletsWithout(flow, of: profile).concat([wallet]))
    }
    if isNew {
        profile.emitCreatedEvent()
        // .find's own app takes an account with a profile to be set up, and could not register a name for it.
        if signer.storage.type(at: FIND.LeaseStoragePath) == nil && !signer.capabilities.exists(FIND.LeasePublicPath) {
            mendLeases(signer)
        }
    }
    return profile
}

/// Only for an account with a profile.
access(all) fun mendLeases(
    _ signer: auth(SaveValue, IssueStorageCapabilityController, PublishCapability, UnpublishCapability) &Account
) {
    if isUnsaved(signer, Type<@FIND.LeaseCollection>(), at: FIND.LeaseStoragePath) {
        signer.storage.save(<-FIND.createEmptyLeaseCollection(), to: FIND.LeaseStoragePath)
    }
    if signer.capabilities.borrow<&FIND.LeaseCollection>(FIND.LeasePublicPath) == nil {
        clearPublicPath(signer, FIND.LeasePublicPath)
        let capability = signer.capabilities.storage.issue<&FIND.LeaseCollection>(FIND.LeaseStoragePath)
        signer.capabilities.publish(capability, at: FIND.LeasePublicPath)
    }
}

/// A payment goes to the first wallet of its token, even a dead one, so a new wallet has to replace them all.
access(all) fun walletsWithout(_ token: Type, of: &Profile.User): [Profile.Wallet] {
    return of.getWallets().filter(view fun (wallet: Profile.Wallet): Bool {
        return wallet.accept != token
    })
}

/// The contracts of the public .find know no maximum.
access(all) fun checkAgreed(_ price: UFix64, maxAmount: UFix64) {
    if price > maxAmount {
        panic("PRICE_ABOVE_MAX: the price is \\(price), above the maxAmount of \\(maxAmount)")
    }
}

/// Publishes the resource at \`stored\`, with no entitlement, unless \`at\` already leads to something.
access(all) fun publishOnce(
    _ signer: auth(IssueStorageCapabilityController, PublishCapability, UnpublishCapability) &Account,
    _ stored: StoragePath,
    at: PublicPath
) {
    if signer.capabilities.borrow<&AnyResource>(at) == nil {
        let type = ReferenceType(entitlements: [], type: signer.storage.type(at: stored) ?? notSetUp(stored))
            ?? notSetUp(stored)
        clearPublicPath(signer, at)
        signer.capabilities.publish(signer.capabilities.storage.issueWithType(stored, type: type), at: at)
    }
}

/// Makes or mends one of a market's collections, and gives its path.
access(all) fun setUpMarket(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type,
    _ make: fun (Capability<&FindMarket.Tenant>): @AnyResource
): StoragePath {
    let path = FindMarket.getStoragePath(type, name: "find")
    if isUnsaved(signer, type, at: path) {
        let tenant = FindMarket.getTenantCapability(FindMarket.getFindTenantAddress())
            ?? panic("TENANT_UNKNOWN: there is no tenant find")
        signer.storage.save(<-make(tenant), to: path)
    }
    publishOnce(signer, path, at: FindMarket.getPublicPath(type, name: "find"))
    return path
}

/// The same for a collection of bids, whose refunds go to the profile.
access(all) fun setUpBids(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type,
    _ make: fun (Capability<&{FungibleToken.Receiver}>, Capability<&FindMarket.Tenant>): @AnyResource
): StoragePath {
    return setUpMarket(signer, type, fun (tenant: Capability<&FindMarket.Tenant>): @AnyResource {
        return <-make(signer.capabilities.get<&{FungibleToken.Receiver}>(Profile.publicReceiverPath), tenant)
    })
}

/// Takes a name or an address in its normal form, since the contract aborts on any other.
access(all) fun resolveUser(_ user: String): Address {
    return addressOf(user) ?? panic("NAME_NOT_REGISTERED: \\"\\(user)\\" does not resolve to an account")
}

/// Whether the signer has yet to save a resource of this type. Aborts if its path holds anything else.
access(all) fun isUnsaved(_ signer: &Account, _ type: Type, at: StoragePath): Bool {
    if let held = signer.storage.type(at: at) {
        if held != type {
            panic("PATH_OCCUPIED: \\(at) holds a \\(held.identifier), so move that or use another account")
        }
        return false
    }
    return true
}

/// Takes a dead capability off a public path. One that still works is someone else's, so it aborts.
access(all) fun clearPublicPath(_ signer: auth(UnpublishCapability) &Account, _ path: PublicPath) {
    if let held = signer.capabilities.borrow<&AnyResource>(path) {
        panic("PATH_OCCUPIED: \\(path) leads to a \\(held.getType().identifier), so move that or use another account")
    }
    let _ = signer.capabilities.unpublish(path)
}

/// The type of a market's listings, or of their collection, without an import of that market.
access(all) fun typeIn(_ market: String, _ name: String): Type {
    let address = Type<FindMarket>().identifier.split(separator: ".")[1]
    return CompositeType("A.\\(address).\\(market).\\(name)") ?? panic("WRONG_WAY: there is no market \\(market)")
}

/// An order's id holds this digest of its token, so that it never stands for the same price in another.
access(all) fun markOf(_ token: Type): String {
    return String.encodeHex(HashAlgorithm.SHA3_256.hash(token.identifier.utf8)).slice(from: 0, upTo: 12)
}

/// An offer's mark ends with the uuid of its listing, which a lowered offer cannot keep.
access(all) fun isSameOrder(offerer: Address?, mark: String, buyer: Address?, token: Type, serial: UInt64): Bool {
    return offerer == nil ? mark == markOf(token) : offerer == buyer && mark == "\\(markOf(token))-\\(serial)"
}

access(all) fun notOpen(): Never {
    panic("ORDER_NOT_FOUND: the order is not open. It may have been sold, cancelled, outbid or replaced")
}

access(all) fun notSetUp(_ path: Path): Never {
    panic("NO_RECEIVER: there is no collection at \\(path)")
}

access(all) fun findTenant(): &{FindMarket.TenantPublic} {
    return FindMarket.getTenant(FindMarket.getFindTenantAddress())
}

/// \`status\` is a listing's sale type. An accepted offer can be paid for after its expiry.
access(all) fun hasLapsed(status: String, validUntil: UFix64?, buyer: Address?): Bool {
    if status == "finished_completed" {
        return buyer == nil
    }
    return status != "active_finished" && (validUntil ?? UFix64.max) < Clock.time()
}

/// Why the tenant refuses to complete a listing, or nil.
access(all) fun haltOf(_ listing: Type, asset: Type, token: Type, seller: Address): String? {
    let verdict = findTenant().allowedAction(
        listingType: listing,
        nftType: asset,
        ftType: token,
        action: FindMarket.MarketAction(listing: false, name: "trade"),
        seller: seller,
        buyer: nil
    )
    return verdict.allowed ? nil : verdict.message
}

access(all) fun assertAlive(_ deadReason: String?) {
    if let reason = deadReason {
        panic("ORDER_DEAD: the order can no longer complete (\\(reason))")
    }
}

/// The account of a name or an address in its normal form. "0x1234abcd" can be either there, and is an address only
/// while it is free as a name.
access(all) fun addressOf(_ user: String): Address? {
    if let short = FIND.validateFindName(user) ? Address.fromString(user) : nil {
        if FIND.status(user).status == FIND.LeaseStatus.FREE {
            return short
        }
    }
    return FIND.resolve(user)
}
`,
};

/** Pays FLOW for more years of one of the signer's names on the public .find. */
export const renew: Transaction<{ name: string; years: number; maxAmount: Amount }> = {
  name: "publicNames/renew",
  parameters: [
    ["name", "String"],
    ["years", "UInt8"],
    ["maxAmount", "UFix64"],
  ],
  cadence: `import "FIND"
import "FungibleToken"
import "FlowToken"
import "Profile"

/// Pays FLOW for more years of one of the signer's names on the public .find.
transaction(name: String, years: UInt8, maxAmount: UFix64) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        let leases = setUpLeases(signer)
        let lease = leases.borrowAuth(ownLeaseOf(name, leases).name)
        let yearly = FIND.calculateCostInFlow(name)
        let flow = borrowFlowFor(signer, price: priceOfYears(years, yearly: yearly), maxAmount: maxAmount)
        for _ in InclusiveRange<UInt8>(1, years) {
            lease.extendLease(<-takeFlow(yearly, from: flow))
        }
    }
}

/// The signer's lease collection on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpLeases(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(FIND.LeaseOwner) &FIND.LeaseCollection {
    // \`FIND.reverseLookup\`, which most writes call, aborts on an account with leases and no profile.
    let _ = setUpProfile(signer)
    mendLeases(signer)
    return signer.storage.borrow<auth(FIND.LeaseOwner) &FIND.LeaseCollection>(from: FIND.LeaseStoragePath)
        ?? panic("NO_RECEIVER: \\(signer.address) has no lease collection")
}

/// Aborts unless a name can be registered.
access(all) fun checkNameIsFree(_ name: String) {
    let state = FIND.status(name).status
    assert(state != FIND.LeaseStatus.TAKEN, message: "NAME_TAKEN: \\"\\(name)\\" is taken")
    assert(state != FIND.LeaseStatus.LOCKED, message: "NAME_LOCKED: \\"\\(name)\\" can only be renewed, by its holder")
}

/// A taken or locked name of the signer's. A lease stays in its collection after the name is lost, and the contract
/// would let it pay for the next holder.
access(all) fun ownLeaseOf(_ name: String, _ leases: &FIND.LeaseCollection): FIND.LeaseInformation {
    if let lease = leases.getLease(name) {
        return lease
    }
    if FIND.status(name).status == FIND.LeaseStatus.FREE {
        panic("NAME_NOT_REGISTERED: nobody holds \\"\\(name)\\". Register it first")
    }
    panic("NOT_NAME_OWNER: \\"\\(name)\\" is someone else's, and on the public .find only its holder can do this")
}

/// The same, and not locked.
access(all) fun heldLeaseOf(_ name: String, _ leases: &FIND.LeaseCollection): FIND.LeaseInformation {
    let lease = ownLeaseOf(name, leases)
    assert(lease.status == "TAKEN", message: "NAME_LOCKED: \\"\\(name)\\" has expired. Renew it first")
    return lease
}

access(all) fun checkAddonIsNew(_ addon: String, to: FIND.LeaseInformation) {
    assert(!to.addons.contains(addon), message: "ADDON_ACTIVE: \\"\\(to.name)\\" already has \\(addon)")
}

/// The signer's FLOW, if it covers a price that they agreed to.
access(all) fun borrowFlowFor(
    _ signer: auth(BorrowValue) &Account,
    price: UFix64,
    maxAmount: UFix64
): auth(FungibleToken.Withdraw) &FlowToken.Vault {
    checkAgreed(price, maxAmount: maxAmount)
    let flow = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        ?? panic("INSUFFICIENT_FUNDS: \\(signer.address) holds no FLOW")
    if price > flow.balance {
        panic("INSUFFICIENT_FUNDS: the price is \\(price), and the vault holds \\(flow.balance)")
    }
    return flow
}

access(all) fun takeFlow(_ amount: UFix64, from: auth(FungibleToken.Withdraw) &FlowToken.Vault): @FlowToken.Vault {
    return <-(from.withdraw(amount: amount) as! @FlowToken.Vault)
}

/// What some years of a name cost. The contract sells one year a call, and only for its exact price.
access(all) fun priceOfYears(_ years: UInt8, yearly: UFix64): UFix64 {
    assert(years >= 1 && years <= 10, message: "YEARS_INVALID: a lease is bought for 1 to 10 years at a time")
    return yearly * UFix64(years)
}

/// The signer's profile on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpProfile(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(Profile.Admin) &Profile.User {
    return setUpProfileAs(signer, name: "", createdAt: "find")
}

/// The same, with the name and the app's label that a new profile gets.
access(all) fun setUpProfileAs(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    name: String,
    createdAt: String
): auth(Profile.Admin) &Profile.User {
    let isNew = isUnsaved(signer, Type<@Profile.User>(), at: Profile.storagePath)
    if isNew {
        signer.storage.save(<-Profile.createUser(name: name, createdAt: createdAt), to: Profile.storagePath)
    }
    let profile = signer.storage.borrow<auth(Profile.Admin) &Profile.User>(from: Profile.storagePath)
        ?? panic("PROFILE_NOT_FOUND: \\(signer.address) has no profile")
    if signer.capabilities.borrow<&Profile.User>(Profile.publicPath) == nil {
        clearPublicPath(signer, Profile.publicPath)
        let capability = signer.capabilities.storage.issue<&Profile.User>(Profile.storagePath)
        signer.capabilities.publish(capability, at: Profile.publicPath)
    }
    if signer.capabilities.borrow<&{FungibleToken.Receiver}>(Profile.publicReceiverPath) == nil {
        clearPublicPath(signer, Profile.publicReceiverPath)
        let capability = signer.capabilities.get<&Profile.User>(Profile.publicPath)
        signer.capabilities.publish(capability, at: Profile.publicReceiverPath)
    }
    // A Dapper user's receiver is a forwarder, so only the interface is asked for.
    let receiver = signer.capabilities.get<&{FungibleToken.Receiver}>(/public/flowTokenReceiver)
    let flow = Type<@FlowToken.Vault>()
    if !profile.hasWallet(flow.identifier) && receiver.check() {
        let balance = signer.capabilities.get<&{FungibleToken.Vault}>(/public/flowTokenBalance)
        let wallet = Profile.Wallet(name: "Flow", receiver: receiver, balance: balance, accept: flow, tags: ["flow"])
        profile.setWallets(walletsWithout(flow, of: profile).concat([wallet]))
    }
    if isNew {
        profile.emitCreatedEvent()
        // .find's own app takes an account with a profile to be set up, and could not register a name for it.
        if signer.storage.type(at: FIND.LeaseStoragePath) == nil && !signer.capabilities.exists(FIND.LeasePublicPath) {
            mendLeases(signer)
        }
    }
    return profile
}

/// Only for an account with a profile.
access(all) fun mendLeases(
    _ signer: auth(SaveValue, IssueStorageCapabilityController, PublishCapability, UnpublishCapability) &Account
) {
    if isUnsaved(signer, Type<@FIND.LeaseCollection>(), at: FIND.LeaseStoragePath) {
        signer.storage.save(<-FIND.createEmptyLeaseCollection(), to: FIND.LeaseStoragePath)
    }
    if signer.capabilities.borrow<&FIND.LeaseCollection>(FIND.LeasePublicPath) == nil {
        clearPublicPath(signer, FIND.LeasePublicPath)
        let capability = signer.capabilities.storage.issue<&FIND.LeaseCollection>(FIND.LeaseStoragePath)
        signer.capabilities.publish(capability, at: FIND.LeasePublicPath)
    }
}

/// A payment goes to the first wallet of its token, even a dead one, so a new wallet has to replace them all.
access(all) fun walletsWithout(_ token: Type, of: &Profile.User): [Profile.Wallet] {
    return of.getWallets().filter(view fun (wallet: Profile.Wallet): Bool {
        return wallet.accept != token
    })
}

/// The contracts of the public .find know no maximum.
access(all) fun checkAgreed(_ price: UFix64, maxAmount: UFix64) {
    if price > maxAmount {
        panic("PRICE_ABOVE_MAX: the price is \\(price), above the maxAmount of \\(maxAmount)")
    }
}

/// Whether the signer has yet to save a resource of this type. Aborts if its path holds anything else.
access(all) fun isUnsaved(_ signer: &Account, _ type: Type, at: StoragePath): Bool {
    if let held = signer.storage.type(at: at) {
        if held != type {
            panic("PATH_OCCUPIED: \\(at) holds a \\(held.identifier), so move that or use another account")
        }
        return false
    }
    return true
}

/// Takes a dead capability off a public path. One that still works is someone else's, so it aborts.
access(all) fun clearPublicPath(_ signer: auth(UnpublishCapability) &Account, _ path: PublicPath) {
    if let held = signer.capabilities.borrow<&AnyResource>(path) {
        panic("PATH_OCCUPIED: \\(path) leads to a \\(held.getType().identifier), so move that or use another account")
    }
    let _ = signer.capabilities.unpublish(path)
}
`,
};
