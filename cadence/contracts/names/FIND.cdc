import "FungibleToken"
import "FlowToken"
import "Clock"
import "FindAdmin"
import "FindGuardian"
import "FindLabels"
import "FindLimits"
import "FindNamespaces"
import "FindPolicies"
import "FindPremium"
import "FindRegistry"
import "FindRent"
import "FindSubnames"
import "FindTreasury"
import "FindWallets"
import "FTRegistry"
import "Profile"
import "Sender"

/// The name service: look-ups, and the rules for registering, renewing, moving and paying a name.
///
/// A write takes a reference to the acting account with an entitlement declared here. Only that account's
/// signature makes such a reference, and it opens nothing else in the account.
/// `rent` refills the signer's storage credit when that is short (see `FindRent`).
access(all) contract FIND {

    // Entitlements and events

    /// Register, renew and pay as this account.
    access(all) entitlement Pay
    /// Give up this account's names.
    access(all) entitlement Move
    /// Choose the primary name, and change what a name says.
    access(all) entitlement Edit

    /// Also a renewal, which keeps the generation.
    access(all) event Register(
        name: String,
        owner: Address,
        validUntil: UFix64,
        lockedUntil: UFix64,
        generation: UInt64
    )
    access(all) event Moved(
        name: String,
        previousOwner: Address,
        newOwner: Address,
        validUntil: UFix64,
        lockedUntil: UFix64,
        generation: UInt64
    )
    /// The name is free from now.
    access(all) event Burned(name: String, owner: Address, generation: UInt64)
    access(all) event PrimaryNameSet(name: String, owner: Address)
    access(all) event LeaseCleared(name: String, owner: Address)
    access(all) event AddonActivated(name: String, addon: String)
    access(all) event AddonPriceSet(addon: String, price: UFix64)
    /// Unless `signed`, `from` is only a claim.
    access(all) event FungibleTokenSent(
        from: Address,
        fromName: String?,
        name: String,
        toAddress: Address,
        message: String,
        tag: String,
        amount: UFix64,
        ftType: String,
        signed: Bool?
    )

    // State

    access(all) let LeaseStoragePath: StoragePath
    access(all) let LeasePublicPath: PublicPath
    /// In dollars.
    access(self) let addonPrices: {String: UFix64}

    // The types of .find's interface

    access(all) enum LeaseStatus: UInt8 {
        access(all) case FREE
        access(all) case TAKEN
        access(all) case LOCKED
    }

    access(all) struct NameStatus {
        access(all) let status: LeaseStatus
        access(all) let owner: Address?

        view init(status: LeaseStatus, owner: Address?) {
            self.status = status
            self.owner = owner
        }
    }

    access(all) struct LeaseInformation {
        access(all) let name: String
        access(all) let address: Address
        access(all) let cost: UFix64
        access(all) let status: String
        access(all) let validUntil: UFix64
        access(all) let lockedUntil: UFix64
        access(all) let currentTime: UFix64
        access(all) let addons: [String]

        view init(_ lease: &FindRegistry.Lease) {
            self.name = lease.name
            self.address = lease.holder
            self.cost = FIND.calculateCost(lease.name)
            self.status = ["FREE", "TAKEN", "LOCKED"][FIND.getLeaseStatus(lease).rawValue]
            self.validUntil = lease.validUntil
            self.lockedUntil = lease.getLockedUntil()
            self.currentTime = Clock.time()
            self.addons = lease.getAddons()
        }
    }

    access(all) resource interface LeaseCollectionPublic {
        access(all) fun getLeases(): [String]
        access(all) fun getLeaseInformation(): [LeaseInformation]
        access(all) view fun getLease(_ name: String): LeaseInformation?
        access(all) view fun getAddon(name: String): [String]
        access(all) view fun checkAddon(name: String, addon: String): Bool
    }

    /// A wallet's window on the registry. It holds nothing, so losing it loses no name.
    access(all) resource LeaseCollection: LeaseCollectionPublic {

        access(all) fun getLeases(): [String] {
            return self.getLeaseInformation().map(fun (lease: LeaseInformation): String { return lease.name })
        }

        access(all) fun getLeaseInformation(): [LeaseInformation] {
            let leases: [LeaseInformation] = []
            if let holder = self.owner {
                for name in FindRegistry.borrowHoldings(holder.address)?.getAll() ?? [] {
                    if let lease = self.getLease(name as! String) {
                        leases.append(lease)
                    }
                }
            }
            return leases
        }

        access(all) view fun getLease(_ name: String): LeaseInformation? {
            if let lease = FindRegistry.borrowLease(FIND.shorten(name)) {
                if lease.holder == self.owner?.address && FIND.getLeaseStatus(lease) != LeaseStatus.FREE {
                    return LeaseInformation(lease)
                }
            }
            return nil
        }

        access(all) view fun getAddon(name: String): [String] {
            return self.getLease(name)?.addons ?? []
        }

        access(all) view fun checkAddon(name: String, addon: String): Bool {
            return self.getAddon(name: name).contains(addon)
        }
    }

    access(all) fun createEmptyLeaseCollection(): @LeaseCollection {
        return <-create LeaseCollection()
    }

    /// The usual path, unless the account has something else there, as one that uses the public .find does.
    access(all) view fun getStoragePath(_ account: Address): StoragePath {
        let storage = getAccount(account).storage
        let stored = storage.type(at: self.LeaseStoragePath)
        return stored == Type<@LeaseCollection>() || (stored == nil && storage.type(at: /storage/findkitLeases) == nil)
            ? self.LeaseStoragePath
            : /storage/findkitLeases
    }

    access(all) view fun getPublicPath(_ account: Address): PublicPath {
        return self.getStoragePath(account) == self.LeaseStoragePath
            ? self.LeasePublicPath
            : /public/findkitLeases
    }

    // Look-ups

    access(all) view fun getFindNetworkAddress(): Address {
        return self.account.address
    }

    /// Takes a name, with or without ".find", or an address.
    access(all) view fun resolve(_ input: String): Address? {
        if FindLabels.readsAsAddress(input) {
            return input == "0x" ? nil : Address.fromString(input) ?? Address.fromString("0x\(input)")
        }
        return self.lookupAddress(input)
    }

    access(all) view fun resolveOrPanic(_ input: String): Address {
        return self.resolve(input) ?? panic("NAME_NOT_REGISTERED: \"\(input)\" does not resolve to an account")
    }

    /// For a transaction whose terms depend on the account: it refuses a name that may have pointed elsewhere when the
    /// transaction was signed. One expires 600 blocks after it was made, which is well within 15 minutes.
    access(all) view fun resolveSteady(_ input: String): Address {
        let address = self.resolveOrPanic(input)
        if !FindLabels.readsAsAddress(input) {
            let lease = FindRegistry.borrowLiveLease(self.shorten(input))
                ?? FindSubnames.borrowParent(input.split(separator: "."))
            let steadyAt = (lease?.getRepointedAt() ?? 0.0) + 900.0
            if Clock.time() < steadyAt {
                let until = UInt64(steadyAt + 0.99999999)
                panic("NAME_MOVED: \"\(input)\" has just changed. Give the account's address, or wait until @\(until)")
            }
        }
        return address
    }

    /// For a transaction's optional parameter.
    access(all) view fun resolveIfGiven(_ input: String?): Address? {
        if let given = input {
            return self.resolveOrPanic(given)
        }
        return nil
    }

    access(all) view fun lookupAddress(_ name: String): Address? {
        return FindRegistry.borrowLiveLease(self.shorten(name))?.holder ?? FindSubnames.resolve(name)
    }

    access(all) view fun lookup(_ input: String): &{Profile.Public}? {
        if let address = self.resolve(input) {
            return Profile.borrowUser(address)
        }
        return nil
    }

    access(all) view fun reverseLookup(_ address: Address): String? {
        return FindRegistry.getPrimaryName(address)
    }

    access(all) view fun status(_ name: String): NameStatus {
        let short = self.shorten(name)
        if let lease = FindRegistry.borrowLease(short) {
            let status = self.getLeaseStatus(lease)
            return NameStatus(status: status, owner: status == LeaseStatus.FREE ? nil : lease.holder)
        }
        let _ = FindNamespaces.borrowNamespaceOf(short)
        return NameStatus(status: LeaseStatus.FREE, owner: nil)
    }

    access(all) view fun getLeaseStatus(_ lease: &FindRegistry.Lease): LeaseStatus {
        let now = Clock.time()
        if now < lease.validUntil {
            return LeaseStatus.TAKEN
        }
        return now < lease.getLockedUntil() ? LeaseStatus.LOCKED : LeaseStatus.FREE
    }

    access(all) view fun validateFindName(_ value: String): Bool {
        return FindNamespaces.borrowNamespace("find").allows(value)
    }

    access(all) view fun trimFindSuffix(_ name: String): String {
        let end = name.length - 5
        return end >= 0 && name.slice(from: end, upTo: name.length) == ".find" ? name.slice(from: 0, upTo: end) : name
    }

    /// The form that the registry and events use: "alice" for "alice.find".
    access(all) view fun shorten(_ name: String): String {
        let trimmed = self.trimFindSuffix(name)
        return trimmed.contains(".") ? name : trimmed
    }

    // Prices and conditions

    /// Dollars a year.
    access(all) view fun calculateCost(_ name: String): UFix64 {
        let short = self.shorten(name)
        return FindNamespaces.borrowNamespaceOf(short).getYearlyPrice(short)
    }

    access(all) view fun getAddonPrices(): {String: UFix64} {
        return self.addonPrices
    }

    /// In dollars, with the premium if the name has lately lapsed.
    access(all) view fun getRegistrationPrice(
        _ name: String,
        namespace: &FindNamespaces.Namespace,
        years: UInt8
    ): UFix64 {
        return namespace.getYearlyPrice(name) * UFix64(years) + FindPremium.getPremium(name, namespace: namespace)
    }

    access(all) view fun assertTransferable(_ name: String) {
        let namespace = FindNamespaces.borrowNamespaceOf(name)
        assert(namespace.transferable, message: "NOT_TRANSFERABLE: names in .\(namespace.name) cannot change hands")
    }

    access(all) view fun assertFree(_ name: String) {
        if let lease = FindRegistry.borrowLease(name) {
            let now = Clock.time()
            let lockedUntil = lease.getLockedUntil()
            assert(
                now >= lease.validUntil,
                message: "NAME_TAKEN: \"\(name)\" is taken until @\(UInt64(lease.validUntil))"
            )
            assert(
                now >= lockedUntil,
                message: "NAME_LOCKED: \"\(name)\" can only be renewed for its holder until @\(UInt64(lockedUntil))"
            )
        }
    }

    access(all) view fun getDuration(years: UInt8): UFix64 {
        assert(years >= 1 && years <= 10, message: "YEARS_INVALID: a lease is bought for 1 to 10 years at a time")
        return UFix64(years) * 31_536_000.0
    }

    // Public writes to a name

    /// The signer pays. `proof` goes to the namespace's policies.
    access(all) fun register(
        _ signer: auth(Pay) &Account,
        name: String,
        owner: Address,
        years: UInt8,
        proof: {String: String},
        from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault},
        maxAmount: UFix64,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        let namespace = FindNamespaces.borrowNamespaceOf(name)
        let registrant = signer.address
        let dollars = self.getRegistrationPrice(name, namespace: namespace, years: years)
        let lastGeneration = self.issue(name, owner: owner, years: years, payer: registrant, rent: rent)
        self.collect(
            <-self.takeDollars(dollars, from: from, maxAmount: maxAmount),
            namespace: namespace,
            payer: registrant,
            rent: rent
        )
        FindPolicies.admit(
            name: name,
            namespace: namespace.name,
            owner: owner,
            registrant: registrant,
            years: years,
            lastGeneration: lastGeneration,
            proof: proof
        )
    }

    /// Anyone may pay.
    access(all) fun renew(
        _ signer: auth(Pay) &Account,
        name: String,
        years: UInt8,
        from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault},
        maxAmount: UFix64,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        self.extend(FindRegistry.borrowRenewableLease(name), years: years)
        let namespace = FindNamespaces.borrowNamespaceOf(name)
        let fee <- self.takeDollars(namespace.getYearlyPrice(name) * UFix64(years), from: from, maxAmount: maxAmount)
        self.collect(<-fee, namespace: namespace, payer: signer.address, rent: rent)
    }

    /// The recipient needs no set-up. Add-ons go with the name.
    access(all) fun move(
        _ signer: auth(Move) &Account,
        name: String,
        to: Address,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        FindAdmin.assertRunning()
        let lease = FindRegistry.borrowHeldLease(name, holder: signer.address)
        self.assertTransferable(name)
        FindGuardian.assertUnguarded(lease)
        self.reassign(lease, to: to, payer: signer.address, rent: rent)
    }

    access(all) fun burn(_ signer: auth(Move) &Account, name: String) {
        FindAdmin.assertRunning()
        let lease = FindRegistry.borrowOwnLease(name, holder: signer.address)
        FindGuardian.assertUnguarded(lease)
        self.release(lease)
    }

    access(all) fun setPrimary(
        _ signer: auth(Edit) &Account,
        name: String,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        FindAdmin.assertRunning()
        FindRegistry.setPrimary(FindRegistry.borrowHeldLease(name, holder: signer.address))
        FindRent.charge(signer.address, bytes: 100, rent: rent)
        emit PrimaryNameSet(name: name, owner: signer.address)
    }

    access(all) fun buyAddon(
        _ signer: auth(Pay) &Account,
        name: String,
        addon: String,
        from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault},
        maxAmount: UFix64,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        FindAdmin.assertRunning()
        let lease = FindRegistry.borrowHeldLease(name, holder: signer.address)
        let dollars = self.addonPrices[addon] ?? panic("ADDON_UNKNOWN: there is no add-on \"\(addon)\"")
        assert(!lease.getAddons().contains(addon), message: "ADDON_ACTIVE: \"\(name)\" already has \(addon)")
        FindRent.charge(signer.address, bytes: 150, rent: rent)
        lease.addAddon(addon)
        emit AddonActivated(name: name, addon: addon)
        FindTreasury.deposit(<-self.takeDollars(dollars, from: from, maxAmount: maxAmount))
    }

    /// Takes free names off their last holders' lists, and passes over any other. Anyone may.
    access(all) fun clearDeadLeases(_ names: [String]) {
        FindLimits.checkCount(names.length, field: "names", max: 100)
        for name in names {
            if let lease = FindRegistry.borrowLease(name) {
                let isListed = FindRegistry.borrowHoldings(lease.holder)?.contains(id: lease.generation) ?? false
                if isListed && self.getLeaseStatus(lease) == LeaseStatus.FREE {
                    FindRegistry.unlist(lease)
                    emit LeaseCleared(name: name, owner: lease.holder)
                }
            }
        }
    }

    access(all) fun setAddonPrice(
        _ treasurer: auth(FindAdmin.Treasure) &FindAdmin.Admin,
        addon: String,
        price: UFix64
    ) {
        FindLimits.checkText(addon, field: "addon", max: 32)
        FindNamespaces.checkPrice(price)
        self.addonPrices[addon] = price
        FindLimits.checkCount(self.addonPrices.length, field: "the add-on table", max: 32)
        emit AddonPriceSet(addon: addon, price: price)
    }

    // Payments to a name

    /// What the recipient cannot take now waits in `FindInbox`.
    access(all) fun pay(
        _ signer: auth(Pay) &Account,
        to: String,
        message: String,
        tag: String,
        vault: @{FungibleToken.Vault},
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        let type = vault.getType()
        let sender = signer.address
        let recipient = self.announcePayment(
            from: sender,
            to: to,
            message: message,
            tag: tag,
            amount: vault.balance,
            type: type,
            signed: true
        )
        FindWallets.deliver(
            <-vault,
            to: recipient,
            standardPath: FTRegistry.getReceiverPath(type),
            payer: sender,
            rent: rent
        )
    }

    access(all) fun deposit(to: String, from: @{FungibleToken.Vault}) {
        FindAdmin.assertRunning()
        FindWallets.deposit(to: self.resolveOrPanic(to), from: <-from)
    }

    /// `from` only labels the event, which says that it is unsigned: a plain reference proves nothing.
    access(all) fun depositWithTagAndMessage(
        to: String,
        message: String,
        tag: String,
        vault: @{FungibleToken.Vault},
        from: &Sender.Token
    ) {
        let sender = from.owner?.address ?? panic("SENDER_UNKNOWN: the Sender.Token must be in an account's storage")
        let recipient = self.announcePayment(
            from: sender,
            to: to,
            message: message,
            tag: tag,
            amount: vault.balance,
            type: vault.getType(),
            signed: false
        )
        FindWallets.deposit(to: recipient, from: <-vault)
    }

    /// Returns the recipient.
    access(self) fun announcePayment(
        from: Address,
        to: String,
        message: String,
        tag: String,
        amount: UFix64,
        type: Type,
        signed: Bool
    ): Address {
        FindAdmin.assertRunning()
        assert(amount > 0.0, message: "AMOUNT_TOO_SMALL: a payment must be above zero")
        FindLimits.checkText(message, field: "message", max: 256)
        FindLimits.checkText(tag, field: "tag", max: 64)
        let recipient = self.resolveOrPanic(to)
        let isAddress = FindLabels.readsAsAddress(to)
        FindLimits.checkAccount(recipient)
        emit FungibleTokenSent(
            from: from,
            fromName: self.reverseLookup(from),
            name: isAddress ? self.reverseLookup(recipient) ?? "" : self.shorten(to),
            toAddress: recipient,
            message: message,
            tag: tag,
            amount: amount,
            ftType: type.identifier,
            signed: signed
        )
        return recipient
    }

    // Changes to a lease, for this account's contracts. None of them asks who is acting

    /// The one way that a live name changes hands. The caller has checked the right to move it.
    access(account) fun reassign(
        _ lease: &FindRegistry.Lease,
        to: Address,
        payer: Address,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        let previousOwner = lease.holder
        assert(to != previousOwner, message: "ALREADY_OWNER: \(to) already holds \"\(lease.name)\"")
        FindLimits.checkAccount(to)
        FindRegistry.reassign(lease, to: to)
        FindRent.charge(payer, bytes: 250 + lease.noteRepointed() + FindRegistry.trackExpiries(to), rent: rent)
        emit Moved(
            name: lease.name,
            previousOwner: previousOwner,
            newOwner: to,
            validUntil: lease.validUntil,
            lockedUntil: lease.getLockedUntil(),
            generation: lease.generation
        )
    }

    /// Starts a lease on a valid name, and returns the generation of its last one, or 0. The caller sees to the fee.
    access(account) fun issue(
        _ name: String,
        owner: Address,
        years: UInt8,
        payer: Address,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ): UInt64 {
        FindAdmin.assertRunning()
        let duration = self.getDuration(years: years)
        self.assertFree(name)
        if owner != payer {
            FindLimits.checkAccount(owner)
        }
        let lastGeneration = FindRegistry.borrowLease(name)?.generation ?? 0
        let lease = FindRegistry.issue(name: name, holder: owner, validUntil: Clock.time() + duration)
        // A name that is burned can be taken again at once, which is as good as a move.
        let noted = lastGeneration == 0 ? 0 : lease.noteRepointed()
        FindRent.charge(payer, bytes: 400 + 3 * name.length + noted + FindRegistry.trackExpiries(owner), rent: rent)
        self.announce(lease)
        return lastGeneration
    }

    /// The years count from the expiry, or from now if that has passed. The caller sees to the fee.
    access(account) fun extend(_ lease: &FindRegistry.Lease, years: UInt8) {
        FindAdmin.assertRunning()
        let now = Clock.time()
        lease.setValidUntil((lease.validUntil > now ? lease.validUntil : now) + self.getDuration(years: years))
        self.announce(lease)
    }

    /// Makes a name free at once. An expiry in 1970 leaves no lock and no premium.
    access(account) fun release(_ lease: &FindRegistry.Lease) {
        FindRegistry.unlist(lease)
        lease.setValidUntil(0.0)
        emit Burned(name: lease.name, owner: lease.holder, generation: lease.generation)
    }

    access(self) fun announce(_ lease: &FindRegistry.Lease) {
        emit Register(
            name: lease.name,
            owner: lease.holder,
            validUntil: lease.validUntil,
            lockedUntil: lease.getLockedUntil(),
            generation: lease.generation
        )
    }

    // Taking fees

    access(self) fun collect(
        _ fee: @{FungibleToken.Vault},
        namespace: &FindNamespaces.Namespace,
        payer: Address,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        if let receiver = fee.balance > 0.0 ? namespace.feeReceiver : nil {
            let path = FTRegistry.borrowToken(fee.getType().identifier).receiverPath
            FindWallets.deliver(<-fee, to: receiver, standardPath: path, payer: payer, rent: rent)
        } else {
            FindTreasury.deposit(<-fee)
        }
    }

    /// Returns the price less an oracle's fee. It calls the rate source, so change the lease before it.
    access(self) fun takeDollars(
        _ dollars: UFix64,
        from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault},
        maxAmount: UFix64
    ): @{FungibleToken.Vault} {
        let price = FTRegistry.borrowToken(from.getType().identifier).fetchPrice(dollars, feeFrom: from)
        FindTreasury.checkMax(price.amount, maxAmount: maxAmount)
        return <-FindTreasury.takePayment(from: from, amount: price.amount - price.oracleFee, maxAmount: maxAmount)
    }

    init() {
        self.LeaseStoragePath = /storage/findLeases
        self.LeasePublicPath = /public/findLeases
        self.addonPrices = {"forge": 50.0, "premiumForge": 1000.0}
    }
}
