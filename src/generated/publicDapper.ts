// Written by `npm run codegen` from the .cdc files. Do not edit.

import * as decode from "../client/cadence/decode";
import type { CadenceValue } from "../client/cadence/encode";
import type { Script } from "../client/cadence/source";
import type { Transaction } from "../client/cadence/source";
import type { Amount } from "../values/amount";

/** What Dapper shows before its user pays. */
export interface PurchaseData {
  id: bigint;
  name: string;
  amount: Amount;
  description: string;
  imageURL: string;
}

function decodePurchaseData(value: CadenceValue): PurchaseData {
  return decode.struct<PurchaseData>(value, {
    id: decode.id,
    name: decode.string,
    amount: decode.amount,
    description: decode.string,
    imageURL: decode.string,
  });
}

/** What Dapper shows for `publicDapper/buyAddon`. */
export const buyAddonMetadata: Script<
  { merchant: string; name: string; addon: string; maxAmount: Amount },
  PurchaseData
> = {
  name: "publicDapper/buyAddonMetadata",
  parameters: [
    ["merchant", "Address"],
    ["name", "String"],
    ["addon", "String"],
    ["maxAmount", "UFix64"],
  ],
  cadence: `import "FIND"
import "MetadataViews"

/// What Dapper shows for \`publicDapper/buyAddon\`.
access(all) fun main(merchant: Address, name: String, addon: String, maxAmount: UFix64): PurchaseData {
    let price = dollarsForAddon(addon)
    checkAgreed(price, maxAmount: maxAmount)
    return describeName(name, amount: price, description: "Adds \\(addon) to this name.")
}

/// The contract tells only an add-on's price in FLOW, rounded down, so this finds the nearest cent.
access(all) fun dollarsForAddon(_ addon: String): UFix64 {
    let cents = FIND.calculateAddonCostInFlow(addon) * FIND.getLatestPrice() * 100.0
    return UFix64(UInt64(cents + 0.5)) / 100.0
}

/// The contracts of the public .find know no maximum.
access(all) fun checkAgreed(_ price: UFix64, maxAmount: UFix64) {
    if price > maxAmount {
        panic("PRICE_ABOVE_MAX: the price is \\(price), above the maxAmount of \\(maxAmount)")
    }
}

/// A name has no number and no picture on the public .find, so its \`id\` is 0 and its picture is its own letters.
access(all) fun describeName(_ name: String, amount: UFix64, description: String): PurchaseData {
    let opening = "%3Csvg%20xmlns='http://www.w3.org/2000/svg'%20viewBox='-140%20-140%20280%20280'%3E"
    let text = "%3Ctext%20font-family='monospace'%20font-size='20'%20text-anchor='middle'%3E\\(name).find%3C/text%3E"
    let picture = MetadataViews.HTTPFile(url: "data:image/svg+xml,\\(opening)\\(text)%3C/svg%3E")
    let display = MetadataViews.Display(name: "\\(name).find", description: description, thumbnail: picture)
    return PurchaseData(id: 0, amount: amount, display: display, description: nil)
}

access(all) fun termOf(_ years: UInt8): String {
    return years == 1 ? "a year" : "\\(years) years"
}

/// What Dapper shows before its user pays.
access(all) struct PurchaseData {
    access(all) let id: UInt64
    access(all) let name: String
    access(all) let amount: UFix64
    access(all) let description: String
    access(all) let imageURL: String

    init(id: UInt64, amount: UFix64, display: MetadataViews.Display, description: String?) {
        self.id = id
        self.name = display.name
        self.amount = amount
        self.description = description ?? display.description
        self.imageURL = display.thumbnail.uri()
    }
}
`,
  decode: (value) => decodePurchaseData(value),
};

/** What Dapper shows for `publicDapper/register`. */
export const registerMetadata: Script<
  { merchant: string; name: string; owner: string | null | undefined; years: number; maxAmount: Amount },
  PurchaseData
> = {
  name: "publicDapper/registerMetadata",
  parameters: [
    ["merchant", "Address"],
    ["name", "String"],
    ["owner", { optional: "String" }],
    ["years", "UInt8"],
    ["maxAmount", "UFix64"],
  ],
  cadence: `import "FIND"
import "MetadataViews"

/// What Dapper shows for \`publicDapper/register\`.
access(all) fun main(merchant: Address, name: String, owner: String?, years: UInt8, maxAmount: UFix64): PurchaseData {
    let price = priceOfYears(years, yearly: FIND.calculateCost(name))
    checkAgreed(price, maxAmount: maxAmount)
    let whose = owner == nil ? "" : ", and gives it to ".concat(owner ?? "")
    return describeName(name, amount: price, description: "Registers this name for \\(termOf(years))\\(whose).")
}

/// The contracts of the public .find know no maximum.
access(all) fun checkAgreed(_ price: UFix64, maxAmount: UFix64) {
    if price > maxAmount {
        panic("PRICE_ABOVE_MAX: the price is \\(price), above the maxAmount of \\(maxAmount)")
    }
}

/// What some years of a name cost. The contract sells one year a call, and only for its exact price.
access(all) fun priceOfYears(_ years: UInt8, yearly: UFix64): UFix64 {
    assert(years >= 1 && years <= 10, message: "YEARS_INVALID: a lease is bought for 1 to 10 years at a time")
    return yearly * UFix64(years)
}

/// A name has no number and no picture on the public .find, so its \`id\` is 0 and its picture is its own letters.
access(all) fun describeName(_ name: String, amount: UFix64, description: String): PurchaseData {
    let opening = "%3Csvg%20xmlns='http://www.w3.org/2000/svg'%20viewBox='-140%20-140%20280%20280'%3E"
    let text = "%3Ctext%20font-family='monospace'%20font-size='20'%20text-anchor='middle'%3E\\(name).find%3C/text%3E"
    let picture = MetadataViews.HTTPFile(url: "data:image/svg+xml,\\(opening)\\(text)%3C/svg%3E")
    let display = MetadataViews.Display(name: "\\(name).find", description: description, thumbnail: picture)
    return PurchaseData(id: 0, amount: amount, display: display, description: nil)
}

access(all) fun termOf(_ years: UInt8): String {
    return years == 1 ? "a year" : "\\(years) years"
}

/// What Dapper shows before its user pays.
access(all) struct PurchaseData {
    access(all) let id: UInt64
    access(all) let name: String
    access(all) let amount: UFix64
    access(all) let description: String
    access(all) let imageURL: String

    init(id: UInt64, amount: UFix64, display: MetadataViews.Display, description: String?) {
        self.id = id
        self.name = display.name
        self.amount = amount
        self.description = description ?? display.description
        self.imageURL = display.thumbnail.uri()
    }
}
`,
  decode: (value) => decodePurchaseData(value),
};

/** What Dapper shows for `publicDapper/renew`. */
export const renewMetadata: Script<{ merchant: string; name: string; years: number; maxAmount: Amount }, PurchaseData> =
  {
    name: "publicDapper/renewMetadata",
    parameters: [
      ["merchant", "Address"],
      ["name", "String"],
      ["years", "UInt8"],
      ["maxAmount", "UFix64"],
    ],
    cadence: `import "FIND"
import "MetadataViews"

/// What Dapper shows for \`publicDapper/renew\`.
access(all) fun main(merchant: Address, name: String, years: UInt8, maxAmount: UFix64): PurchaseData {
    let price = priceOfYears(years, yearly: FIND.calculateCost(name))
    checkAgreed(price, maxAmount: maxAmount)
    return describeName(name, amount: price, description: "Renews this name for \\(termOf(years)).")
}

/// The contracts of the public .find know no maximum.
access(all) fun checkAgreed(_ price: UFix64, maxAmount: UFix64) {
    if price > maxAmount {
        panic("PRICE_ABOVE_MAX: the price is \\(price), above the maxAmount of \\(maxAmount)")
    }
}

/// What some years of a name cost. The contract sells one year a call, and only for its exact price.
access(all) fun priceOfYears(_ years: UInt8, yearly: UFix64): UFix64 {
    assert(years >= 1 && years <= 10, message: "YEARS_INVALID: a lease is bought for 1 to 10 years at a time")
    return yearly * UFix64(years)
}

/// A name has no number and no picture on the public .find, so its \`id\` is 0 and its picture is its own letters.
access(all) fun describeName(_ name: String, amount: UFix64, description: String): PurchaseData {
    let opening = "%3Csvg%20xmlns='http://www.w3.org/2000/svg'%20viewBox='-140%20-140%20280%20280'%3E"
    let text = "%3Ctext%20font-family='monospace'%20font-size='20'%20text-anchor='middle'%3E\\(name).find%3C/text%3E"
    let picture = MetadataViews.HTTPFile(url: "data:image/svg+xml,\\(opening)\\(text)%3C/svg%3E")
    let display = MetadataViews.Display(name: "\\(name).find", description: description, thumbnail: picture)
    return PurchaseData(id: 0, amount: amount, display: display, description: nil)
}

access(all) fun termOf(_ years: UInt8): String {
    return years == 1 ? "a year" : "\\(years) years"
}

/// What Dapper shows before its user pays.
access(all) struct PurchaseData {
    access(all) let id: UInt64
    access(all) let name: String
    access(all) let amount: UFix64
    access(all) let description: String
    access(all) let imageURL: String

    init(id: UInt64, amount: UFix64, display: MetadataViews.Display, description: String?) {
        self.id = id
        self.name = display.name
        self.amount = amount
        self.description = description ?? display.description
        self.imageURL = display.thumbnail.uri()
    }
}
`,
    decode: (value) => decodePurchaseData(value),
  };

/** Pays DUC for an add-on to one of the signer's names on the public .find. */
export const buyAddon: Transaction<{ merchant: string; name: string; addon: string; maxAmount: Amount }> = {
  name: "publicDapper/buyAddon",
  parameters: [
    ["merchant", "Address"],
    ["name", "String"],
    ["addon", "String"],
    ["maxAmount", "UFix64"],
  ],
  cadence: `import "FungibleToken"
import "FIND"
import "DapperUtilityCoin"
import "FlowToken"
import "Profile"
import "FlowUtilityToken"

/// Pays DUC for an add-on to one of the signer's names on the public .find.
transaction(merchant: Address, name: String, addon: String, maxAmount: UFix64) {
    let vault: auth(FungibleToken.Withdraw) &{FungibleToken.Vault}
    let balanceBefore: UFix64

    prepare(dapper: auth(BorrowValue) &Account, signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        self.vault = dollarsOf(dapper)
        self.balanceBefore = self.vault.balance
        let leases = setUpLeases(signer)
        checkAddonIsNew(addon, to: heldLeaseOf(name, leases))
        let price = dollarsForAddon(addon)
        checkAgreed(price, maxAmount: maxAmount)
        let payment <- takeDollars(price, from: self.vault)
        leases.buyAddonDapper(merchAccount: merchant, name: name, addon: addon, vault: <-payment)
    }

    post {
        self.vault.balance == self.balanceBefore: "DAPPER_LEAKAGE: not all of the payment came back to Dapper"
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
    if isUnsaved(signer, Type<@FIND.LeaseCollection>(), at: FIND.LeaseStoragePath) {
        signer.storage.save(<-FIND.createEmptyLeaseCollection(), to: FIND.LeaseStoragePath)
    }
    if signer.capabilities.borrow<&FIND.LeaseCollection>(FIND.LeasePublicPath) == nil {
        clearPublicPath(signer, FIND.LeasePublicPath)
        let capability = signer.capabilities.storage.issue<&FIND.LeaseCollection>(FIND.LeaseStoragePath)
        signer.capabilities.publish(capability, at: FIND.LeasePublicPath)
    }
    return signer.storage.borrow<auth(FIND.LeaseOwner) &FIND.LeaseCollection>(from: FIND.LeaseStoragePath)
        ?? panic("NO_RECEIVER: \\(signer.address) has no lease collection")
}

/// The contract tells only an add-on's price in FLOW, rounded down, so this finds the nearest cent.
access(all) fun dollarsForAddon(_ addon: String): UFix64 {
    let cents = FIND.calculateAddonCostInFlow(addon) * FIND.getLatestPrice() * 100.0
    return UFix64(UInt64(cents + 0.5)) / 100.0
}

/// The contracts of the public .find know no maximum.
access(all) fun checkAgreed(_ price: UFix64, maxAmount: UFix64) {
    if price > maxAmount {
        panic("PRICE_ABOVE_MAX: the price is \\(price), above the maxAmount of \\(maxAmount)")
    }
}

access(all) fun dollarsOf(_ dapper: auth(BorrowValue) &Account): auth(FungibleToken.Withdraw) &{FungibleToken.Vault} {
    return dapperVaultOf(dapper, Type<@DapperUtilityCoin.Vault>())
}

access(all) fun takeDollars(
    _ amount: UFix64,
    from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault}
): @DapperUtilityCoin.Vault {
    return <-(from.withdraw(amount: amount) as! @DapperUtilityCoin.Vault)
}

access(all) fun extend(
    _ lease: auth(FIND.LeaseOwner) &FIND.Lease,
    years: UInt8,
    merchant: Address,
    yearly: UFix64,
    from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault}
) {
    var left = years
    while left > 0 {
        lease.extendLeaseDapper(merchAccount: merchant, vault: <-takeDollars(yearly, from: from))
        left = left - 1
    }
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
    }
    return profile
}

/// A payment goes to the first wallet of its token, even a dead one, so a new wallet has to replace them all.
access(all) fun walletsWithout(_ token: Type, of: &Profile.User): [Profile.Wallet] {
    return of.getWallets().filter(view fun (wallet: Profile.Wallet): Bool {
        return wallet.accept != token
    })
}

access(all) fun dapperVaultOf(
    _ dapper: auth(BorrowValue) &Account,
    _ token: Type
): auth(FungibleToken.Withdraw) &{FungibleToken.Vault} {
    let paths = {
        Type<@DapperUtilityCoin.Vault>(): /storage/dapperUtilityCoinVault,
        Type<@FlowUtilityToken.Vault>(): /storage/flowUtilityTokenVault
    }
    let path = paths[token] ?? panic("TOKEN_MISMATCH: Dapper pays in DUC or FUT, not in \\(token.identifier)")
    // Some of Dapper's users keep a forwarder at that path.
    let isVault = dapper.storage.type(at: path) == token
    return (isVault ? dapper.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: path) : nil)
        ?? panic("NO_VAULT: \\(dapper.address) holds no \\(token.identifier), so it is not Dapper's account")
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

/** Registers a name on the public .find for DUC. It goes to the signer, and from there to any other owner. */
export const register: Transaction<{
  merchant: string;
  name: string;
  owner: string | null | undefined;
  years: number;
  maxAmount: Amount;
}> = {
  name: "publicDapper/register",
  parameters: [
    ["merchant", "Address"],
    ["name", "String"],
    ["owner", { optional: "String" }],
    ["years", "UInt8"],
    ["maxAmount", "UFix64"],
  ],
  cadence: `import "FungibleToken"
import "FIND"
import "DapperUtilityCoin"
import "Profile"
import "FlowToken"
import "FlowUtilityToken"

/// Registers a name on the public .find for DUC. It goes to the signer, and from there to any other owner.
transaction(merchant: Address, name: String, owner: String?, years: UInt8, maxAmount: UFix64) {
    let vault: auth(FungibleToken.Withdraw) &{FungibleToken.Vault}
    let balanceBefore: UFix64

    prepare(dapper: auth(BorrowValue) &Account, signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        self.vault = dollarsOf(dapper)
        self.balanceBefore = self.vault.balance
        checkNameIsFree(name)
        let yearly = FIND.calculateCost(name)
        checkAgreed(priceOfYears(years, yearly: yearly), maxAmount: maxAmount)
        let holder = owner.map(resolveUser) ?? signer.address
        let _ = setUpProfileAs(signer, name: holder == signer.address ? name : "", createdAt: "find")
        let leases = setUpLeases(signer)
        leases.registerDapper(merchAccount: merchant, name: name, vault: <-takeDollars(yearly, from: self.vault))
        extend(leases.borrowAuth(name), years: years - 1, merchant: merchant, yearly: yearly, from: self.vault)
        if holder != signer.address {
            moveName(name, from: leases, to: holder)
        }
    }

    post {
        self.vault.balance == self.balanceBefore: "DAPPER_LEAKAGE: not all of the payment came back to Dapper"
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
    if isUnsaved(signer, Type<@FIND.LeaseCollection>(), at: FIND.LeaseStoragePath) {
        signer.storage.save(<-FIND.createEmptyLeaseCollection(), to: FIND.LeaseStoragePath)
    }
    if signer.capabilities.borrow<&FIND.LeaseCollection>(FIND.LeasePublicPath) == nil {
        clearPublicPath(signer, FIND.LeasePublicPath)
        let capability = signer.capabilities.storage.issue<&FIND.LeaseCollection>(FIND.LeaseStoragePath)
        signer.capabilities.publish(capability, at: FIND.LeasePublicPath)
    }
    return signer.storage.borrow<auth(FIND.LeaseOwner) &FIND.LeaseCollection>(from: FIND.LeaseStoragePath)
        ?? panic("NO_RECEIVER: \\(signer.address) has no lease collection")
}

/// The contracts of the public .find know no maximum.
access(all) fun checkAgreed(_ price: UFix64, maxAmount: UFix64) {
    if price > maxAmount {
        panic("PRICE_ABOVE_MAX: the price is \\(price), above the maxAmount of \\(maxAmount)")
    }
}

access(all) fun dollarsOf(_ dapper: auth(BorrowValue) &Account): auth(FungibleToken.Withdraw) &{FungibleToken.Vault} {
    return dapperVaultOf(dapper, Type<@DapperUtilityCoin.Vault>())
}

access(all) fun takeDollars(
    _ amount: UFix64,
    from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault}
): @DapperUtilityCoin.Vault {
    return <-(from.withdraw(amount: amount) as! @DapperUtilityCoin.Vault)
}

access(all) fun extend(
    _ lease: auth(FIND.LeaseOwner) &FIND.Lease,
    years: UInt8,
    merchant: Address,
    yearly: UFix64,
    from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault}
) {
    var left = years
    while left > 0 {
        lease.extendLeaseDapper(merchAccount: merchant, vault: <-takeDollars(yearly, from: from))
        left = left - 1
    }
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

/// Takes a name or an address in its normal form, since the contract aborts on any other.
access(all) fun resolveUser(_ user: String): Address {
    return addressOf(user) ?? panic("NAME_NOT_REGISTERED: \\"\\(user)\\" does not resolve to an account")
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
    }
    return profile
}

/// A payment goes to the first wallet of its token, even a dead one, so a new wallet has to replace them all.
access(all) fun walletsWithout(_ token: Type, of: &Profile.User): [Profile.Wallet] {
    return of.getWallets().filter(view fun (wallet: Profile.Wallet): Bool {
        return wallet.accept != token
    })
}

access(all) fun dapperVaultOf(
    _ dapper: auth(BorrowValue) &Account,
    _ token: Type
): auth(FungibleToken.Withdraw) &{FungibleToken.Vault} {
    let paths = {
        Type<@DapperUtilityCoin.Vault>(): /storage/dapperUtilityCoinVault,
        Type<@FlowUtilityToken.Vault>(): /storage/flowUtilityTokenVault
    }
    let path = paths[token] ?? panic("TOKEN_MISMATCH: Dapper pays in DUC or FUT, not in \\(token.identifier)")
    // Some of Dapper's users keep a forwarder at that path.
    let isVault = dapper.storage.type(at: path) == token
    return (isVault ? dapper.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: path) : nil)
        ?? panic("NO_VAULT: \\(dapper.address) holds no \\(token.identifier), so it is not Dapper's account")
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

/** Pays DUC for more years of one of the signer's names on the public .find. */
export const renew: Transaction<{ merchant: string; name: string; years: number; maxAmount: Amount }> = {
  name: "publicDapper/renew",
  parameters: [
    ["merchant", "Address"],
    ["name", "String"],
    ["years", "UInt8"],
    ["maxAmount", "UFix64"],
  ],
  cadence: `import "FungibleToken"
import "FIND"
import "DapperUtilityCoin"
import "FlowToken"
import "Profile"
import "FlowUtilityToken"

/// Pays DUC for more years of one of the signer's names on the public .find.
transaction(merchant: Address, name: String, years: UInt8, maxAmount: UFix64) {
    let vault: auth(FungibleToken.Withdraw) &{FungibleToken.Vault}
    let balanceBefore: UFix64

    prepare(dapper: auth(BorrowValue) &Account, signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        self.vault = dollarsOf(dapper)
        self.balanceBefore = self.vault.balance
        let leases = setUpLeases(signer)
        let lease = leases.borrowAuth(ownLeaseOf(name, leases).name)
        let yearly = FIND.calculateCost(name)
        checkAgreed(priceOfYears(years, yearly: yearly), maxAmount: maxAmount)
        extend(lease, years: years, merchant: merchant, yearly: yearly, from: self.vault)
    }

    post {
        self.vault.balance == self.balanceBefore: "DAPPER_LEAKAGE: not all of the payment came back to Dapper"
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
    if isUnsaved(signer, Type<@FIND.LeaseCollection>(), at: FIND.LeaseStoragePath) {
        signer.storage.save(<-FIND.createEmptyLeaseCollection(), to: FIND.LeaseStoragePath)
    }
    if signer.capabilities.borrow<&FIND.LeaseCollection>(FIND.LeasePublicPath) == nil {
        clearPublicPath(signer, FIND.LeasePublicPath)
        let capability = signer.capabilities.storage.issue<&FIND.LeaseCollection>(FIND.LeaseStoragePath)
        signer.capabilities.publish(capability, at: FIND.LeasePublicPath)
    }
    return signer.storage.borrow<auth(FIND.LeaseOwner) &FIND.LeaseCollection>(from: FIND.LeaseStoragePath)
        ?? panic("NO_RECEIVER: \\(signer.address) has no lease collection")
}

/// The contracts of the public .find know no maximum.
access(all) fun checkAgreed(_ price: UFix64, maxAmount: UFix64) {
    if price > maxAmount {
        panic("PRICE_ABOVE_MAX: the price is \\(price), above the maxAmount of \\(maxAmount)")
    }
}

access(all) fun dollarsOf(_ dapper: auth(BorrowValue) &Account): auth(FungibleToken.Withdraw) &{FungibleToken.Vault} {
    return dapperVaultOf(dapper, Type<@DapperUtilityCoin.Vault>())
}

access(all) fun takeDollars(
    _ amount: UFix64,
    from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault}
): @DapperUtilityCoin.Vault {
    return <-(from.withdraw(amount: amount) as! @DapperUtilityCoin.Vault)
}

access(all) fun extend(
    _ lease: auth(FIND.LeaseOwner) &FIND.Lease,
    years: UInt8,
    merchant: Address,
    yearly: UFix64,
    from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault}
) {
    var left = years
    while left > 0 {
        lease.extendLeaseDapper(merchAccount: merchant, vault: <-takeDollars(yearly, from: from))
        left = left - 1
    }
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
    }
    return profile
}

/// A payment goes to the first wallet of its token, even a dead one, so a new wallet has to replace them all.
access(all) fun walletsWithout(_ token: Type, of: &Profile.User): [Profile.Wallet] {
    return of.getWallets().filter(view fun (wallet: Profile.Wallet): Bool {
        return wallet.accept != token
    })
}

access(all) fun dapperVaultOf(
    _ dapper: auth(BorrowValue) &Account,
    _ token: Type
): auth(FungibleToken.Withdraw) &{FungibleToken.Vault} {
    let paths = {
        Type<@DapperUtilityCoin.Vault>(): /storage/dapperUtilityCoinVault,
        Type<@FlowUtilityToken.Vault>(): /storage/flowUtilityTokenVault
    }
    let path = paths[token] ?? panic("TOKEN_MISMATCH: Dapper pays in DUC or FUT, not in \\(token.identifier)")
    // Some of Dapper's users keep a forwarder at that path.
    let isVault = dapper.storage.type(at: path) == token
    return (isVault ? dapper.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: path) : nil)
        ?? panic("NO_VAULT: \\(dapper.address) holds no \\(token.identifier), so it is not Dapper's account")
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
