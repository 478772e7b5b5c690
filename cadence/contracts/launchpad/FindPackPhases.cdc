import "FungibleToken"
import "FlowToken"
import "Clock"
import "FindCatalog"
import "FindLimits"
import "FindPackTerms"
import "FindRegistry"
import "FindRent"

/// When a drop's packs are on sale, at what price, and to whom.
access(all) contract FindPackPhases {

    access(all) event AllowListChanged(dropId: UInt64, phase: Int, accounts: [Address], allowed: Bool)

    access(all) struct Phase {
        access(all) let name: String
        access(all) let startsAt: UFix64
        access(all) let endsAt: UFix64?
        access(all) let price: UFix64
        access(all) let limitPerAccount: UInt32?
        /// Whether being on the phase's allow list is a condition.
        access(all) let allowList: Bool
        access(all) let holdsName: Bool
        /// The identifier of an NFT's type.
        access(all) let holdsNft: String?
        /// Whether a buyer must meet all of the conditions, or any.
        access(all) let requireAll: Bool

        view init(
            name: String,
            startsAt: UFix64,
            endsAt: UFix64?,
            price: UFix64,
            limitPerAccount: UInt32?,
            allowList: Bool,
            holdsName: Bool,
            holdsNft: String?,
            requireAll: Bool
        ) {
            pre {
                (endsAt ?? UFix64.max) > startsAt: "PHASE_INVALID: a phase ends after it starts"
                limitPerAccount != 0: "PHASE_INVALID: a limit is at least 1"
                price <= 1_000_000_000.0: "PHASE_INVALID: a price is at most 1,000,000,000"
            }
            FindLimits.checkText(name, field: "a phase's name", max: 64)
            self.name = name
            self.startsAt = startsAt
            self.endsAt = endsAt
            self.price = price
            self.limitPerAccount = limitPerAccount
            self.allowList = allowList
            self.holdsName = holdsName
            self.holdsNft = holdsNft == nil ? nil : FindCatalog.getNFTType(holdsNft ?? "").identifier
            self.requireAll = requireAll
        }

        /// A phase that came as a transaction's argument has skipped `init`. This copy has not.
        access(all) view fun getChecked(): Phase {
            return Phase(
                name: self.name,
                startsAt: self.startsAt,
                endsAt: self.endsAt,
                price: self.price,
                limitPerAccount: self.limitPerAccount,
                allowList: self.allowList,
                holdsName: self.holdsName,
                holdsNft: self.holdsNft,
                requireAll: self.requireAll
            )
        }
    }

    // Both by drop, phase and account.
    access(self) let allowed: {String: Bool}
    access(self) let bought: {String: Int}

    /// Why an account cannot buy so many in a phase now: "closed", "limit" or "conditions".
    access(all) fun getObstacle(_ phase: Phase, dropId: UInt64, index: Int, buyer: Address, count: Int): String? {
        return self.findObstacle(phase, dropId: dropId, index: index, buyer: buyer, count: count, nftId: nil)
    }

    /// The cheapest phase in which an account can buy so many now. Aborts with the reason if there is none.
    /// With `only`, it touches no other phase's gate.
    access(account) fun choose(
        _ phases: [Phase],
        only: Int?,
        dropId: UInt64,
        buyer: Address,
        count: Int,
        nftId: UInt64?
    ): Int {
        pre {
            (only ?? 0) >= 0 && (only ?? 0) < phases.length: "PHASE_INVALID: drop \(dropId) has no such phase"
        }
        let obstacles: [String] = []
        var best = -1
        for index, phase in phases {
            if index != (only ?? index) || (best >= 0 && phase.price >= phases[best].price) {
                continue
            }
            let found = self.findObstacle(phase, dropId: dropId, index: index, buyer: buyer, count: count, nftId: nftId)
            if let obstacle = found {
                obstacles.append(obstacle)
            } else {
                best = index
            }
        }
        if best >= 0 {
            return best
        }
        assert(!obstacles.contains("limit"), message: "LIMIT_REACHED: \(buyer) cannot buy \(count) more in this phase")
        assert(
            !obstacles.contains("conditions"),
            message: "NOT_ELIGIBLE: \(buyer) meets the conditions of no open phase"
        )
        panic("SALE_CLOSED: no phase of drop \(dropId) is open now")
    }

    access(self) fun findObstacle(
        _ phase: Phase,
        dropId: UInt64,
        index: Int,
        buyer: Address,
        count: Int,
        nftId: UInt64?
    ): String? {
        let now = Clock.time()
        let key = "\(dropId) \(index) \(buyer)"
        if now < phase.startsAt || now >= (phase.endsAt ?? UFix64.max) {
            return "closed"
        }
        let met: [Bool] = []
        if phase.allowList {
            met.append(self.allowed.containsKey(key))
        }
        if phase.holdsName {
            met.append(FindRegistry.getPrimaryName(buyer) != nil)
        }
        // The gate is another's contract, so it is left alone once the other conditions have decided.
        if phase.holdsNft != nil && !met.contains(!phase.requireAll) {
            let collection = phase.holdsNft ?? ""
            met.append(FindPackTerms.admits(buyer, dropId: dropId, phase: index, collection: collection, nftId: nftId))
        }
        if met.contains(false) && (phase.requireAll || !met.contains(true)) {
            return "conditions"
        }
        return (self.bought[key] ?? 0) + count > Int(phase.limitPerAccount ?? UInt32.max) ? "limit" : nil
    }

    access(account) fun countPurchase(
        dropId: UInt64,
        index: Int,
        buyer: Address,
        count: Int,
        limit: UInt32?,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        let key = "\(dropId) \(index) \(buyer)"
        let total = (self.bought[key] ?? 0) + count
        assert(total <= Int(limit ?? UInt32.max), message: "LIMIT_REACHED: the phase's limit was reached meanwhile")
        if self.bought.insert(key: key, total) == nil {
            FindRent.charge(buyer, bytes: 100, rent: rent)
        }
    }

    access(account) fun setAllowed(
        dropId: UInt64,
        index: Int,
        accounts: [Address],
        allowed: Bool,
        creator: Address,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        FindLimits.checkCount(accounts.length, field: "one change of an allow list", max: 500)
        let lengthBefore = self.allowed.length
        for account in accounts {
            self.allowed["\(dropId) \(index) \(account)"] = allowed ? true : nil
        }
        FindRent.settle(creator, bytes: (self.allowed.length - lengthBefore) * 100, rent: rent)
        emit AllowListChanged(dropId: dropId, phase: index, accounts: accounts, allowed: allowed)
    }

    init() {
        self.allowed = {}
        self.bought = {}
    }
}
