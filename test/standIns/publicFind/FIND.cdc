import "FungibleToken"
import "FlowToken"
import "DapperUtilityCoin"
import "Clock"
import "Profile"
import "PublicPriceOracle"
import "Sender"

/// Stands in for the public .find's names: its interface, its habits, and the words that its aborts are known by.
access(all) contract FIND {

    access(all) entitlement LeaseOwner

    access(all) event Name(name: String)
    access(all) event Register(name: String, owner: Address, validUntil: UFix64, lockedUntil: UFix64)
    access(all) event Moved(
        name: String,
        previousOwner: Address,
        newOwner: Address,
        validUntil: UFix64,
        lockedUntil: UFix64
    )
    access(all) event AddonActivated(name: String, addon: String)
    access(all) event FungibleTokenSent(
        from: Address,
        fromName: String?,
        name: String,
        toAddress: Address,
        message: String,
        tag: String,
        amount: UFix64,
        ftType: String
    )

    access(all) let LeaseStoragePath: StoragePath
    access(all) let LeasePublicPath: PublicPath

    access(self) let terms: {String: NetworkLease}
    /// What `reverseLookup` answered, and until when it repeats that. "" is no name, which it repeats for ever.
    access(self) let answers: {Address: String}
    access(self) let answeredUntil: {Address: UFix64}

    access(all) enum LeaseStatus: UInt8 {
        access(all) case FREE
        access(all) case TAKEN
        access(all) case LOCKED
    }

    access(all) struct NameStatus {
        access(all) let status: LeaseStatus
        /// The last holder, also of a name that has become free.
        access(all) let owner: Address?

        init(status: LeaseStatus, owner: Address?) {
            self.status = status
            self.owner = owner
        }
    }

    access(all) struct NetworkLease {
        access(all) let name: String
        access(all) let profile: Capability<&{Profile.Public}>
        access(all) let validUntil: UFix64
        access(all) let lockedUntil: UFix64

        init(name: String, profile: Capability<&{Profile.Public}>, validUntil: UFix64) {
            self.name = name
            self.profile = profile
            self.validUntil = validUntil
            self.lockedUntil = validUntil + 90.0 * 86400.0
        }

        access(all) fun status(): LeaseStatus {
            let now = Clock.time()
            return now < self.validUntil
                ? LeaseStatus.TAKEN
                : now < self.lockedUntil ? LeaseStatus.LOCKED : LeaseStatus.FREE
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

        init(_ term: NetworkLease, addons: [String]) {
            self.name = term.name
            self.address = term.profile.address
            self.cost = FIND.calculateCost(term.name)
            self.status = ["FREE", "TAKEN", "LOCKED"][term.status().rawValue]
            self.validUntil = term.validUntil
            self.lockedUntil = term.lockedUntil
            self.currentTime = Clock.time()
            self.addons = addons
        }
    }

    /// Stays in its collection after the name has lapsed or gone to someone else.
    access(all) resource Lease {
        access(contract) let name: String
        access(contract) let addons: [String]

        init(_ name: String) {
            self.name = name
            self.addons = []
        }

        access(all) fun getName(): String {
            return self.name
        }

        access(all) fun getAddon(): [String] {
            return self.addons
        }

        access(all) fun getLeaseExpireTime(): UFix64 {
            return FIND.termOf(self.name).validUntil
        }

        access(all) fun getLeaseLockedUntil(): UFix64 {
            return FIND.termOf(self.name).lockedUntil
        }

        access(all) fun getLeaseStatus(): LeaseStatus {
            return FIND.status(self.name).status
        }

        access(all) fun validate(): Bool {
            let term = FIND.termOf(self.name)
            return term.profile.address == self.owner?.address && term.status() != LeaseStatus.FREE
        }

        /// Does not ask whether this lease is still the one that counts.
        access(LeaseOwner) fun extendLease(_ vault: @FlowToken.Vault) {
            FIND.collect(<-vault, cost: FIND.calculateCostInFlow(self.name), merchant: nil)
            FIND.addYear(self.name, profile: FIND.termOf(self.name).profile)
        }

        access(LeaseOwner) fun extendLeaseDapper(merchAccount: Address, vault: @DapperUtilityCoin.Vault) {
            FIND.collect(<-vault, cost: FIND.calculateCost(self.name), merchant: merchAccount)
            FIND.addYear(self.name, profile: FIND.termOf(self.name).profile)
        }

        access(contract) fun activate(_ addon: String) {
            assert(self.validate(), message: "This is not a valid lease: \(self.name)")
            assert(!self.addons.contains(addon), message: "You already have this addon: \(addon)")
            self.addons.append(addon)
            emit AddonActivated(name: self.name, addon: addon)
        }
    }

    access(all) resource interface LeaseCollectionPublic {
        access(all) fun getLeases(): [String]
        access(all) fun getLease(_ name: String): LeaseInformation?
        access(all) fun getLeaseInformation(): [LeaseInformation]
        access(all) fun getLeaseUUID(_ name: String): UInt64
        access(all) fun getAddon(name: String): [String]
        access(all) fun checkAddon(name: String, addon: String): Bool
        access(all) fun buyAddon(name: String, addon: String, vault: @FlowToken.Vault)
        access(all) fun buyAddonDapper(
            merchAccount: Address,
            name: String,
            addon: String,
            vault: @DapperUtilityCoin.Vault
        )
        access(account) fun containsName(_ name: String): Bool
    }

    access(all) resource LeaseCollection: LeaseCollectionPublic {
        access(self) let held: @{String: Lease}

        init() {
            self.held <- {}
        }

        access(all) fun getLeases(): [String] {
            let names: [String] = []
            for name in self.held {
                if self.borrow(name).validate() {
                    names.append(name)
                }
            }
            return names
        }

        access(all) fun getLease(_ name: String): LeaseInformation? {
            return self.containsName(name) && self.borrow(name).validate()
                ? LeaseInformation(FIND.termOf(name), addons: self.getAddon(name: name))
                : nil
        }

        access(all) fun getLeaseInformation(): [LeaseInformation] {
            let all: [LeaseInformation] = []
            for name in self.getLeases() {
                all.append(LeaseInformation(FIND.termOf(name), addons: self.getAddon(name: name)))
            }
            return all
        }

        access(all) fun getLeaseUUID(_ name: String): UInt64 {
            return self.borrow(name).uuid
        }

        access(all) fun getAddon(name: String): [String] {
            return self.borrow(name).validate() ? self.borrow(name).getAddon() : []
        }

        access(all) fun checkAddon(name: String, addon: String): Bool {
            return self.getAddon(name: name).contains(addon)
        }

        access(account) fun containsName(_ name: String): Bool {
            return self.held.containsKey(name)
        }

        access(all) fun borrow(_ name: String): &Lease {
            return self.borrowAuth(name)
        }

        access(LeaseOwner) fun borrowAuth(_ name: String): auth(LeaseOwner) &Lease {
            return &self.held[name] as auth(LeaseOwner) &Lease? ?? panic("unexpectedly found nil")
        }

        access(LeaseOwner) fun register(name: String, vault: @FlowToken.Vault) {
            self.claim(name)
            FIND.collect(<-vault, cost: FIND.calculateCostInFlow(name), merchant: nil)
        }

        access(LeaseOwner) fun registerDapper(merchAccount: Address, name: String, vault: @DapperUtilityCoin.Vault) {
            self.claim(name)
            FIND.collect(<-vault, cost: FIND.calculateCost(name), merchant: merchAccount)
        }

        access(all) fun buyAddon(name: String, addon: String, vault: @FlowToken.Vault) {
            self.borrow(name).activate(addon)
            FIND.collect(<-vault, cost: FIND.calculateAddonCostInFlow(addon), merchant: nil)
        }

        access(all) fun buyAddonDapper(
            merchAccount: Address,
            name: String,
            addon: String,
            vault: @DapperUtilityCoin.Vault
        ) {
            self.borrow(name).activate(addon)
            FIND.collect(<-vault, cost: FIND.addonDollars(addon), merchant: merchAccount)
        }

        /// Does not ask whether `profile` and `to` are of one account.
        access(LeaseOwner) fun move(
            name: String,
            profile: Capability<&{Profile.Public}>,
            to: Capability<&LeaseCollection>
        ) {
            assert(self.borrow(name).validate(), message: "This is not a valid lease: \(name)")
            let lease <- self.held.remove(key: name) ?? panic("no lease")
            let before = FIND.termOf(name)
            let sender = before.profile.address
            emit Moved(
                name: name,
                previousOwner: sender,
                newOwner: profile.address,
                validUntil: before.validUntil,
                lockedUntil: before.lockedUntil
            )
            FIND.terms[name] = NetworkLease(name: name, profile: profile, validUntil: before.validUntil)
            FIND.offerAsFirstName(name, to: profile)
            if Profile.find(sender).getFindName() == name {
                FIND.makePrimary(FIND.firstValid(self.getLeases(), of: sender) ?? "", of: sender)
            }
            (to.borrow() ?? panic("The receiver capability is not valid")).keep(<-lease)
        }

        access(contract) fun keep(_ lease: @Lease) {
            let name = lease.name
            let stale <- self.held[name] <- lease
            destroy stale
        }

        access(self) fun claim(_ name: String) {
            let state = FIND.status(name).status
            assert(state != LeaseStatus.TAKEN, message: "Name already registered")
            assert(state != LeaseStatus.LOCKED, message: "Name is locked")
            let holder = self.owner ?? panic("not stored")
            assert(FIND.leasesOf(holder.address) != nil, message: "The lease collection capability is invalid")
            let profile = holder.capabilities.get<&{Profile.Public}>(Profile.publicPath)
            FIND.addYear(name, profile: profile)
            emit Name(name: name)
            FIND.offerAsFirstName(name, to: profile)
            self.keep(<-create Lease(name))
        }
    }

    access(all) fun createEmptyLeaseCollection(): @LeaseCollection {
        return <-create LeaseCollection()
    }

    access(all) fun getFindNetworkAddress(): Address {
        return self.account.address
    }

    /// Every name that was ever registered.
    access(all) fun getLeases(): &[NetworkLease] {
        return &self.terms.values
    }

    access(all) fun validateFindName(_ value: String): Bool {
        let consistsOf = fun (_ allowed: String): Bool {
            return value.utf8.filter(view fun (byte: UInt8): Bool {
                return !allowed.utf8.contains(byte)
            }).length == 0
        }
        return value.length >= 3
            && value.length <= 16
            && consistsOf("abcdefghijklmnopqrstuvwxyz0123456789-")
            && !(value.length == 16 && consistsOf("0123456789abcdef"))
    }

    /// A name whose profile is gone stays taken, by nobody.
    access(all) fun status(_ name: String): NameStatus {
        self.requireName(name)
        if let term = self.terms[name] {
            return term.profile.check()
                ? NameStatus(status: term.status(), owner: term.profile.address)
                : NameStatus(status: LeaseStatus.TAKEN, owner: nil)
        }
        return NameStatus(status: LeaseStatus.FREE, owner: nil)
    }

    access(all) fun lookupAddress(_ name: String): Address? {
        let status = self.status(name.replaceAll(of: ".find", with: ""))
        return status.status == LeaseStatus.TAKEN ? status.owner : nil
    }

    /// A name wins over an address that is spelled the same.
    access(all) fun trimFindSuffix(_ name: String): String {
        return name.replaceAll(of: ".find", with: "")
    }

    access(all) fun resolve(_ input: String): Address? {
        let bare = self.trimFindSuffix(input)
        return self.validateFindName(bare)
            ? self.lookupAddress(bare)
            : Address.fromBytes(bare.replaceAll(of: "0x", with: "").decodeHex())
    }

    access(all) fun lookup(_ input: String): &{Profile.Public}? {
        if let address = self.resolve(input) {
            return getAccount(address).capabilities.borrow<&{Profile.Public}>(Profile.publicPath)
        }
        return nil
    }

    /// Aborts for an account with leases and no profile. A transaction's first answer is kept until the primary name
    /// changes, even if that name is moved away or "no name" is no longer true.
    access(all) fun reverseLookup(_ address: Address): String? {
        if let known = self.answers[address] {
            if Clock.time() <= (self.answeredUntil[address] ?? UFix64.max) {
                return known == "" ? nil : known
            }
        }
        if let leases = self.leasesOf(address) {
            let name = self.firstValid([Profile.find(address).getFindName()].concat(leases.getLeases()), of: address)
            if self.answers[address] == nil {
                self.answers[address] = name ?? ""
                self.answeredUntil[address] = self.terms[name ?? ""]?.validUntil
            }
            return name
        }
        return nil
    }

    access(all) fun calculateCost(_ name: String): UFix64 {
        self.requireName(name)
        return {3: 500.0, 4: 100.0}[name.length] ?? 5.0
    }

    access(all) fun calculateCostInFlow(_ name: String): UFix64 {
        return self.convertUSDToFLOW(self.calculateCost(name))
    }

    access(all) fun calculateAddonCostInFlow(_ addon: String): UFix64 {
        return self.convertUSDToFLOW(self.addonDollars(addon))
    }

    access(all) fun convertUSDToFLOW(_ amount: UFix64): UFix64 {
        return amount / self.getLatestPrice()
    }

    access(all) fun getLatestPrice(): UFix64 {
        assert(PublicPriceOracle.blocksOld <= 2000, message: "Price is expired")
        return PublicPriceOracle.getLatestPrice(oracleAddr: self.account.address)
    }

    /// Takes only a name, and emits nothing.
    access(all) fun deposit(to: String, from: @{FungibleToken.Vault}) {
        self.requireName(to)
        let holder = self.lookupAddress(to) ?? panic("could not find name")
        Profile.find(holder).deposit(from: <-from)
    }

    /// An account without a profile can be paid only in FLOW, and its event has no name.
    access(all) fun depositWithTagAndMessage(
        to: String,
        message: String,
        tag: String,
        vault: @{FungibleToken.Vault},
        from: &Sender.Token
    ) {
        let payer = from.owner?.address ?? panic("not stored")
        let payee = self.resolve(to) ?? panic("Not a valid .find name or address")
        let profile = self.lookup(to)
        emit FungibleTokenSent(
            from: payer,
            fromName: self.reverseLookup(payer),
            name: profile == nil ? "" : to,
            toAddress: payee,
            message: message,
            tag: tag,
            amount: vault.balance,
            ftType: vault.getType().identifier
        )
        if let wallets = profile {
            wallets.deposit(from: <-vault)
            return
        }
        assert(vault.isInstance(Type<@FlowToken.Vault>()), message: "Could not find a valid receiver")
        self.receiverOf(payee, /public/flowTokenReceiver).deposit(from: <-vault)
    }

    access(contract) fun requireName(_ name: String) {
        assert(self.validateFindName(name), message: "not a lower-cased name of 3 to 16 characters")
    }

    access(contract) fun termOf(_ name: String): NetworkLease {
        return self.terms[name] ?? panic("never registered: \(name)")
    }

    access(contract) fun leasesOf(_ address: Address): &{LeaseCollectionPublic}? {
        return getAccount(address).capabilities.borrow<&{LeaseCollectionPublic}>(self.LeasePublicPath)
    }

    access(contract) fun receiverOf(_ address: Address, _ path: PublicPath): &{FungibleToken.Receiver} {
        return getAccount(address).capabilities.borrow<&{FungibleToken.Receiver}>(path) ?? panic("no receiver")
    }

    access(contract) fun addonDollars(_ addon: String): UFix64 {
        return {"forge": 50.0, "premiumForge": 1000.0}[addon] ?? panic("This addon is not available: \(addon)")
    }

    access(contract) fun firstValid(_ names: [String], of: Address): String? {
        for name in names {
            if name != "" && self.lookupAddress(name) == of {
                return name
            }
        }
        return nil
    }

    /// A locked name's year starts now, not where the last one ended.
    access(contract) fun addYear(_ name: String, profile: Capability<&{Profile.Public}>) {
        let ends = self.terms[name]?.validUntil ?? 0.0
        let start = ends > Clock.time() ? ends : Clock.time()
        let term = NetworkLease(name: name, profile: profile, validUntil: start + 365.0 * 86400.0)
        self.terms[name] = term
        emit Register(name: name, owner: profile.address, validUntil: term.validUntil, lockedUntil: term.lockedUntil)
    }

    access(contract) fun offerAsFirstName(_ name: String, to: Capability<&{Profile.Public}>) {
        if (to.borrow() ?? panic("The profile capability is invalid")).getFindName() == "" {
            self.makePrimary(name, of: to.address)
        }
    }

    access(contract) fun makePrimary(_ name: String, of: Address) {
        Profile.find(of).setFindName(name)
        self.answers[of] = nil
    }

    /// The payment must be exact. Here the merchant is the account of Dapper's coin.
    access(contract) fun collect(_ payment: @{FungibleToken.Vault}, cost: UFix64, merchant: Address?) {
        assert(payment.balance == cost, message: "Vault did not contain \(cost)")
        if let address = merchant {
            assert(address == Type<@DapperUtilityCoin.Vault>().address, message: "Merch Account address does not match")
            self.receiverOf(address, /public/dapperUtilityCoinReceiver).deposit(from: <-payment)
            return
        }
        self.receiverOf(self.account.address, /public/flowTokenReceiver).deposit(from: <-payment)
    }

    init() {
        self.LeaseStoragePath = /storage/findLeases
        self.LeasePublicPath = /public/findLeases
        self.terms = {}
        self.answers = {}
        self.answeredUntil = {}
    }
}
