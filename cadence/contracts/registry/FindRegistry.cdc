import "Clock"
import "FindAdmin"
import "FindExpiries"
import "FindIndex"

/// The truth about every name: who holds it and until when.
///
/// It keeps the leases itself, so nothing that a holder does to their own storage can change a name's fate.
/// It has no rules and few imports, since every look-up loads it. `FIND` decides who may change what.
/// Names are in their short form: "alice" in .find, "alice.moca" elsewhere.
access(all) contract FindRegistry {

    access(all) resource Lease {
        access(all) let name: String
        access(all) var holder: Address
        /// New on every change of holder. Whatever hangs on a name records its generation, and so ends with it.
        access(all) var generation: UInt64
        access(all) var validUntil: UFix64
        access(self) var addons: [String]
        access(self) let extra: {String: AnyStruct}

        init(name: String, holder: Address, generation: UInt64, validUntil: UFix64) {
            self.name = name
            self.holder = holder
            self.generation = generation
            self.validUntil = validUntil
            self.addons = []
            self.extra = {}
        }

        /// For 90 days after expiry a name can only be renewed. Nobody can renew in a pause, so that does not count.
        access(all) view fun getLockedUntil(): UFix64 {
            let now = Clock.time()
            let hasExpired = self.validUntil > 0.0 && self.validUntil < now
            let paused = hasExpired ? FindAdmin.getPaused(from: self.validUntil, to: now) : 0.0
            return self.validUntil + 7_776_000.0 + paused
        }

        access(all) view fun getAddons(): [String] {
            return self.addons
        }

        access(account) fun addAddon(_ addon: String) {
            self.addons.append(addon)
        }

        access(account) fun setValidUntil(_ validUntil: UFix64) {
            self.validUntil = validUntil
            if let slot = self.extra["slot"] as? Int {
                FindExpiries.borrowTree(self.holder)?.set(slot, validUntil: validUntil)
            }
        }

        /// When the name, or a subname of it, last stopped pointing to an account. 0 if that has not been seen.
        access(all) view fun getRepointedAt(): UFix64 {
            return self.extra["repointedAt"] as? UFix64 ?? 0.0
        }

        /// Returns the bytes added.
        access(account) fun noteRepointed(): Int {
            return self.extra.insert(key: "repointedAt", Clock.time()) == nil ? 50 : 0
        }

        access(contract) fun enter(_ tree: &FindExpiries.Tree) {
            self.extra["slot"] = tree.add(self.name, validUntil: self.validUntil)
        }

        access(contract) fun leaveTree() {
            if let slot = self.extra.remove(key: "slot") as? Int {
                FindExpiries.borrowTree(self.holder)?.remove(slot)
            }
        }

        access(contract) fun reassign(holder: Address, generation: UInt64) {
            self.holder = holder
            self.generation = generation
        }
    }

    access(self) let leases: @{String: Lease}
    /// Each account's names, by generation. A lapsed name stays until it is cleared or taken again.
    access(self) let holdings: {Address: FindIndex.Index}
    access(self) let primaries: {Address: String}
    access(self) var lastGeneration: UInt64

    /// The last lease of a name, which may have run out.
    access(all) view fun borrowLease(_ name: String): &Lease? {
        return &self.leases[name]
    }

    /// The lease of a name that is taken: neither locked nor free.
    access(all) view fun borrowLiveLease(_ name: String): &Lease? {
        if let lease = &self.leases[name] as &Lease? {
            if Clock.time() < lease.validUntil {
                return lease
            }
        }
        return nil
    }

    /// The lease of a name that is taken or locked. Like the three below, it aborts with the reason otherwise.
    access(all) view fun borrowRenewableLease(_ name: String): &Lease {
        if let lease = self.borrowLease(name) {
            if Clock.time() < lease.getLockedUntil() {
                return lease
            }
        }
        panic("NAME_NOT_REGISTERED: nobody holds \"\(name)\". Register it first")
    }

    access(all) view fun borrowTakenLease(_ name: String): &Lease {
        let lease = self.borrowRenewableLease(name)
        assert(Clock.time() < lease.validUntil, message: "NAME_LOCKED: \"\(name)\" has expired. Renew it first")
        return lease
    }

    /// Taken or locked, by `holder`.
    access(all) view fun borrowOwnLease(_ name: String, holder: Address): &Lease {
        let lease = self.borrowRenewableLease(name)
        assert(lease.holder == holder, message: "NOT_NAME_OWNER: \"\(name)\" belongs to \(lease.holder), not \(holder)")
        return lease
    }

    /// Taken, by `holder`.
    access(all) view fun borrowHeldLease(_ name: String, holder: Address): &Lease {
        return self.borrowTakenLease(self.borrowOwnLease(name, holder: holder).name)
    }

    /// Many holders at once, reading the clock and the table only once.
    access(all) fun getHolders(_ names: [String]): [Address?] {
        let now = Clock.time()
        let leases = &self.leases as &{String: Lease}
        return names.map(fun (name: String): Address? {
            if let lease = leases[name] {
                return now < lease.validUntil ? lease.holder : nil
            }
            return nil
        })
    }

    /// The name that an account chose, or else its oldest live one.
    access(all) view fun getPrimaryName(_ account: Address): String? {
        if let primary = self.primaries[account] {
            if self.borrowLiveLease(primary) != nil {
                return primary
            }
        }
        if let names = self.borrowHoldings(account) {
            let count = names.getCount()
            let now = Clock.time()
            var position = 0
            if count > 8 {
                if let tree = FindExpiries.borrowTree(account) {
                    if let name = tree.findLive(now: now) {
                        return name
                    }
                    position = tree.count
                }
            }
            // At most 8 are left, unless the account had more before there were trees, and has not caught up.
            let end = count < position + 100 ? count : position + 100
            while position < end {
                let name = names.getValue(at: position) as! String
                if now < (self.leases[name]?.validUntil ?? 0.0) {
                    return name
                }
                position = position + 1
            }
        }
        return nil
    }

    access(all) view fun borrowHoldings(_ account: Address): &FindIndex.Index? {
        return &self.holdings[account]
    }

    /// Replaces whatever lease the name had.
    access(account) fun issue(name: String, holder: Address, validUntil: UFix64): &Lease {
        if let lapsed <- self.leases.remove(key: name) {
            self.unlist(&lapsed as &Lease)
            destroy lapsed
        }
        let generation = self.list(name: name, holder: holder)
        self.leases[name] <-! create Lease(name: name, holder: holder, generation: generation, validUntil: validUntil)
        return self.borrowLease(name) ?? panic("NAME_NOT_REGISTERED: \"\(name)\" was not stored")
    }

    access(account) fun reassign(_ lease: &Lease, to: Address) {
        self.unlist(lease)
        lease.reassign(holder: to, generation: self.list(name: lease.name, holder: to))
    }

    access(account) fun setPrimary(_ lease: &Lease) {
        self.primaries[lease.holder] = lease.name
    }

    /// Takes a name off its holder's list. The lease stays, as the record of when it ended.
    access(account) fun unlist(_ lease: &Lease) {
        let holder = lease.holder
        if self.primaries[holder] == lease.name {
            self.primaries[holder] = nil
        }
        self.borrowHoldings(holder)?.remove(id: lease.generation)
        lease.leaveTree()
    }

    /// Puts all but an account's 8 newest names in its tree, up to 4 at a time. Returns the bytes added.
    access(account) fun trackExpiries(_ account: Address): Int {
        var bytes = 0
        if let names = self.borrowHoldings(account) {
            let due = names.getCount() - 8
            if due > 0 {
                let planted = FindExpiries.borrowTree(account)
                let tree = planted ?? FindExpiries.plant(account)
                let end = due < tree.count + 4 ? due : tree.count + 4
                bytes = planted == nil ? 500 : 0
                while tree.count < end {
                    let name = names.getValue(at: tree.count) as! String
                    let lease = self.borrowLease(name) ?? panic("NAME_NOT_REGISTERED: \"\(name)\" was not stored")
                    lease.enter(tree)
                    bytes = bytes + 100 + name.length
                }
            }
        }
        return bytes
    }

    access(self) fun list(name: String, holder: Address): UInt64 {
        let generation = self.lastGeneration + 1
        self.lastGeneration = generation
        if !self.holdings.containsKey(holder) {
            self.holdings[holder] = FindIndex.Index()
        }
        self.borrowHoldings(holder)?.append(id: generation, value: name)
        return generation
    }

    init() {
        self.leases <- {}
        self.holdings = {}
        self.primaries = {}
        self.lastGeneration = 0
    }
}
