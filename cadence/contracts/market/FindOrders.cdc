import "FungibleToken"
import "FlowToken"
import "Clock"
import "FindAdmin"
import "FindAssets"
import "FindForwarding"
import "FindHalts"
import "FindIndex"
import "FindOrderTokens"
import "FindPayout"
import "FindRent"
import "FindTenants"

/// The order book, and the escrow. It is in this account, so no party's storage can freeze another's money.
/// `FindMarket` decides what may change.
access(all) contract FindOrders {

    /// When an order ends and binds, and the numbers that its way keeps.
    access(all) struct Schedule {
        /// From then it is dead. Nil is never.
        access(all) let validUntil: UFix64?
        /// From then its seller cannot cancel it.
        access(all) let boundAt: UFix64?
        access(all) let details: {String: UFix64}

        view init(validUntil: UFix64?, boundAt: UFix64?, details: {String: UFix64}) {
            self.validUntil = validUntil
            self.boundAt = boundAt
            self.details = details
        }
    }

    access(all) resource Order {
        access(all) let id: UInt64
        access(all) let tenant: String
        access(all) let option: String
        access(all) let way: String
        access(all) let maker: Address
        /// The identifier of the NFT's type, or "name".
        access(all) let assetType: String
        /// What it is listed under: the asset's key, or for an offer on a whole collection its type.
        access(all) let subject: String
        /// The identifier of the vault's type.
        access(all) let token: String
        access(all) let reservedFor: Address?
        /// The asking price, or the standing bid or offer.
        access(all) var price: UFix64
        /// Who made the standing bid or the offer.
        access(all) var buyer: Address?
        access(all) var schedule: Schedule
        /// The platform's and the tenant's, as they were when the order was made.
        access(self) var cuts: [FindPayout.Share]
        /// Private, since it can hold a capability to withdraw.
        access(self) var asset: {FindAssets.Asset}?
        /// Whether the asset's holder has listed it or accepted.
        access(self) var consented: Bool
        /// How often the market had sold the asset when the order took it on.
        access(self) var sales: UInt64
        access(self) var escrow: @{FungibleToken.Vault}?
        /// Its place in the bidder's list.
        access(contract) var bidId: UInt64?
        access(self) let extra: {String: AnyStruct}

        init(
            id: UInt64,
            tenant: String,
            option: String,
            way: String,
            maker: Address,
            assetType: String,
            asset: &{FindAssets.Asset}?,
            token: String,
            price: UFix64,
            reservedFor: Address?,
            schedule: Schedule,
            cuts: [FindPayout.Share]
        ) {
            let subject = asset?.key ?? assetType
            self.id = id
            self.tenant = tenant
            self.option = option
            self.way = way
            self.maker = maker
            self.assetType = assetType
            self.subject = subject
            self.token = token
            self.reservedFor = reservedFor
            self.price = price
            self.buyer = asset?.holder == maker ? nil : maker
            self.schedule = FindOrders.rebuild(&schedule as &Schedule)
            self.cuts = cuts
            self.asset = asset?.getCopy()
            self.consented = self.buyer == nil
            self.sales = FindOrders.sales[subject] ?? 0
            self.escrow <- nil
            self.bidId = nil
            self.extra = {}
        }

        /// Nil for an offer on a whole collection that nobody has accepted, as are the next two.
        access(all) view fun getSeller(): Address? {
            return self.asset?.holder
        }

        access(all) view fun getNftId(): UInt64? {
            return self.asset?.nftId ?? nil
        }

        access(all) view fun getName(): String? {
            return self.asset?.name ?? nil
        }

        access(all) view fun getEscrow(): UFix64 {
            return self.escrow?.balance ?? 0.0
        }

        access(all) view fun getCuts(): [FindPayout.Share] {
            return self.cuts
        }

        /// Royalties, then cuts.
        access(all) view fun getShares(): [FindPayout.Share] {
            return (self.asset?.getRoyalties() ?? []).concat(self.cuts)
        }

        /// The shares as they would be paid now. With `cautious` it looks at no receiver.
        access(all) fun getPayable(cautious: Bool): [FindPayout.Share] {
            let token = CompositeType(self.token) ?? Type<Void>()
            return (self.asset?.getPayable(token: token, cautious: cautious) ?? []).concat(self.cuts)
        }

        /// The schedule's end. Once it is bound, the time for which it could not complete is added.
        access(all) view fun getValidUntil(): UFix64? {
            if let validUntil = self.schedule.validUntil {
                return self.addHalts(validUntil)
            }
            return nil
        }

        /// From when a bidder can take their escrow back, since the asset's own code may never let it settle.
        /// A pause delays that only once it is over, so that it holds nobody's money.
        access(all) view fun getRefundableAt(): UFix64? {
            if self.schedule.boundAt == nil || self.buyer == self.maker || self.getEscrow() == 0.0 {
                return nil
            }
            let deadline = (self.schedule.boundAt ?? 0.0).saturatingAdd(172_800.0)
            return FindAdmin.getState() == "paused" ? deadline : self.addHalts(deadline)
        }

        access(all) view fun isBound(at time: UFix64): Bool {
            return time >= (self.schedule.boundAt ?? UFix64.max)
        }

        /// Why it cannot complete, or nil. The asset's own code runs last and only if asked,
        /// so an order that has expired can always be voided.
        access(all) fun getDeadReason(checkAsset: Bool): String? {
            let now = Clock.time()
            if now >= (self.schedule.validUntil ?? UFix64.max) && now >= (self.getValidUntil() ?? UFix64.max) {
                return "expired"
            }
            let maker = self.maker
            if let sweeps = &FindOrders.sweeps[maker] as &FindIndex.Index? {
                if let sweptAt = sweeps.getFirstValue(from: self.id) {
                    if self.buyer == maker || !self.isBound(at: sweptAt as! UFix64) {
                        return "cancelled"
                    }
                }
            }
            let asset = &self.asset as &{FindAssets.Asset}?
            if (FindOrders.sales[asset?.key ?? ""] ?? 0) != self.sales {
                return "soldElsewhere"
            }
            let reason = self.getTenantReason(maker: maker, now: now)
            if reason == nil && self.isBound(at: now) && self.wasCutShort() {
                return "halted"
            }
            if reason != nil || !checkAsset {
                return reason
            }
            return asset?.getFault() ?? nil
        }

        /// Whether it is an auction whose rivals could not bid at some time in its last hour.
        access(self) view fun wasCutShort(): Bool {
            let details = &self.schedule.details as &{String: UFix64}
            if let startsAt = details["startsAt"] {
                let endsAt = self.schedule.boundAt ?? startsAt
                let lastHour = endsAt.saturatingSubtract(3600.0)
                let from = lastHour > startsAt ? lastHour : startsAt
                // An operator could also shut rivals out with a rule, and then push it off the record.
                return FindHalts.extend(endsAt, from: from, by: self.getHalts(after: from)) > endsAt
                    || FindTenants.borrowTenant(self.tenant).hasForgottenRule(after: from)
            }
            return false
        }

        /// The clock of a bound order stands still during a halt. One that begins after the deadline is too late.
        access(self) view fun addHalts(_ deadline: UFix64): UFix64 {
            let boundAt = self.schedule.boundAt ?? UFix64.max
            return boundAt < Clock.time()
                ? FindHalts.extend(deadline, from: boundAt, by: self.getHalts(after: boundAt))
                : deadline
        }

        access(self) view fun getHalts(after from: UFix64): [UFix64] {
            return FindTenants.borrowTenant(self.tenant).getHalts(
                option: self.option,
                assetType: self.assetType,
                token: self.token,
                way: self.way,
                after: from
            )
        }

        access(self) view fun getTenantReason(maker: Address, now: UFix64): String? {
            let tenant = FindTenants.borrowTenant(self.tenant)
            if tenant.isStopped(option: self.option) {
                return "stopped"
            }
            if FindTenants.isBanned(maker, tenant: tenant) {
                return "banned"
            }
            if let buyer = self.buyer {
                // A banned bidder can still be outbid, so they end an auction only by winning it.
                if let other = buyer == maker ? self.getSeller() : (self.isBound(at: now) ? buyer : nil) {
                    if FindTenants.isBanned(other, tenant: tenant) {
                        return "banned"
                    }
                }
            }
            return tenant.getRefusal(assetType: self.assetType, token: self.token, way: self.way)
        }

        access(account) view fun borrowAsset(): &{FindAssets.Asset} {
            // A name needs no capability to move, so only this keeps a way from completing an offer by itself.
            return (self.consented ? &self.asset as &{FindAssets.Asset}? : nil)
                ?? panic("OFFER_NOT_ACCEPTED: order \(self.id) has not been accepted")
        }

        access(account) view fun borrowCuts(): &[FindPayout.Share] {
            return &self.cuts
        }

        access(account) fun setAsset(_ asset: &{FindAssets.Asset}) {
            self.asset = asset.getCopy()
            self.consented = true
            self.sales = FindOrders.sales[asset.key] ?? 0
        }

        access(account) fun setSchedule(_ schedule: Schedule) {
            self.schedule = FindOrders.rebuild(&schedule as &Schedule)
        }

        /// Drops what an order of an earlier version may hold with an attachment. Moving the order would load that
        /// attachment's contract, and overwriting a field does not.
        access(account) fun shed() {
            self.asset = nil
            self.cuts = []
            self.schedule = Schedule(validUntil: nil, boundAt: nil, details: {})
        }

        access(account) fun addEscrow(_ tokens: @{FungibleToken.Vault}) {
            if let escrow = &self.escrow as &{FungibleToken.Vault}? {
                escrow.deposit(from: <-tokens)
            } else {
                FindForwarding.assertPlain(self.token)
                self.escrow <-! tokens
            }
        }

        access(account) fun takeEscrow(): @{FungibleToken.Vault}? {
            let escrow <- self.escrow <- nil
            return <-escrow
        }

        access(contract) fun setBid(buyer: Address, price: UFix64, bidId: UInt64?) {
            self.buyer = buyer
            self.price = price
            self.bidId = bidId
        }
    }

    access(self) let orders: @{UInt64: Order}
    /// Order ids, under "tenant:", "maker:", "bidder:" or "subject:" and whose or which.
    access(self) let lists: {String: FindIndex.Index}
    /// An account has one order for an asset in each tenant and way.
    access(self) let slots: {String: UInt64}
    /// How often the market has sold each asset, so that one which comes back revives no order.
    access(contract) let sales: {String: UInt64}
    /// When each account cancelled everything, under the last id that this reached.
    access(contract) let sweeps: {Address: FindIndex.Index}
    access(self) var lastId: UInt64

    access(all) view fun findOrder(_ id: UInt64): &Order? {
        return &self.orders[id]
    }

    access(all) view fun borrowOrder(_ id: UInt64): &Order {
        return self.findOrder(id)
            ?? panic("ORDER_NOT_FOUND: order \(id) is not open. It may have been sold or cancelled")
    }

    /// `subject` is an NFT's uuid, or a name after an "@".
    access(all) view fun findId(tenant: String, way: String, maker: Address, subject: String): UInt64? {
        return self.slots["\(tenant) \(way) \(maker) \(subject)"]
    }

    /// For a caller who states an amount and no token. It refuses an order that has just changed its token.
    access(all) view fun getId(tenant: String, way: String, maker: Address, uuid: UInt64): UInt64 {
        let id = self.getAnyId(tenant: tenant, way: way, maker: maker, uuid: uuid)
        FindOrderTokens.assertSteady(slot: "\(tenant) \(way) \(maker) \(uuid)", token: self.borrowOrder(id).token)
        return id
    }

    /// For a caller who made the order, or to whom its token does not matter.
    access(all) view fun getAnyId(tenant: String, way: String, maker: Address, uuid: UInt64): UInt64 {
        return self.findId(tenant: tenant, way: way, maker: maker, subject: uuid.toString())
            ?? panic("ORDER_NOT_FOUND: \(maker) has no \(way) for the NFT with uuid \(uuid) in \(tenant)")
    }

    access(all) view fun borrowList(_ list: String): &FindIndex.Index? {
        return &self.lists[list]
    }

    /// For a transaction's optional lifetime.
    access(all) view fun after(seconds: UInt32?): UFix64? {
        return seconds == nil ? nil : Clock.time() + UFix64(seconds ?? 0)
    }

    /// Charges the maker for its room.
    access(account) fun add(
        tenant: String,
        option: String,
        way: String,
        maker: Address,
        assetType: String,
        asset: &{FindAssets.Asset}?,
        token: String,
        price: UFix64,
        reservedFor: Address?,
        schedule: Schedule,
        cuts: [FindPayout.Share],
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ): &Order {
        let id = self.nextId()
        self.orders[id] <-! create Order(
            id: id,
            tenant: tenant,
            option: option,
            way: way,
            maker: maker,
            assetType: assetType,
            asset: asset,
            token: token,
            price: price,
            reservedFor: reservedFor,
            schedule: schedule,
            cuts: cuts
        )
        let order = self.borrowOrder(id)
        let subject = order.subject
        if asset != nil {
            self.slots["\(tenant) \(way) \(maker) \(subject)"] = id
        }
        // A maker's list outlives their orders, so its room is never refunded.
        let lasting = self.lists.containsKey("maker:\(maker)") ? 0 : 450
        self.enter("tenant:\(tenant)", id: id, orderId: id)
        self.enter("maker:\(maker)", id: id, orderId: id)
        self.enter("subject:\(subject)", id: id, orderId: id)
        FindRent.charge(maker, bytes: self.measure(assetType: assetType) + lasting, rent: rent)
        return order
    }

    /// Takes it off the book, for the caller to destroy. The escrow must have been taken out.
    access(account) fun remove(_ id: UInt64): @Order {
        let order <- self.orders.remove(key: id) ?? panic("ORDER_NOT_FOUND: order \(id) is not open")
        assert(order.getEscrow() == 0.0, message: "PAYOUT_MISMATCH: order \(id) still holds money")
        let tenant = order.tenant
        let maker = order.maker
        let subject = order.subject
        let slot = "\(tenant) \(order.way) \(maker) \(subject)"
        let isForNft = self.slots.remove(key: slot) != nil && order.assetType != "name"
        let lasting = isForNft ? FindOrderTokens.noteClosing(slot: slot, token: order.token) : 0
        self.borrowList("tenant:\(tenant)")?.remove(id: id)
        self.borrowList("maker:\(maker)")?.remove(id: id)
        self.leave("subject:\(subject)", id: id)
        self.unlistBid(&order as &Order)
        FindRent.settle(maker, bytes: lasting - self.measure(assetType: order.assetType), rent: nil)
        return <-order
    }

    access(account) fun setBid(_ order: &Order, buyer: Address, price: UFix64) {
        var bidId = order.bidId
        if buyer != order.buyer {
            self.unlistBid(order)
            bidId = self.nextId()
            self.enter("bidder:\(buyer)", id: self.lastId, orderId: order.id)
        }
        order.setBid(buyer: buyer, price: price, bidId: bidId)
    }

    access(account) fun countSale(key: String, payer: Address, rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?) {
        if self.sales.insert(key: key, (self.sales[key] ?? 0) + 1) == nil {
            FindRent.charge(payer, bytes: 64 + key.length, rent: rent)
        }
    }

    /// Ends all of an account's orders at once, by noting how far their ids go. Returns that id.
    access(account) fun sweep(_ account: Address, rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?): UInt64 {
        let isFirst = !self.sweeps.containsKey(account)
        if isFirst {
            self.sweeps[account] = FindIndex.Index()
        }
        (&self.sweeps[account] as &FindIndex.Index?)?.append(id: self.nextId(), value: Clock.time())
        FindRent.charge(account, bytes: isFirst ? 500 : 32, rent: rent)
        return self.lastId
    }

    /// Without any attachment that its way may have left on it.
    access(contract) view fun rebuild(_ schedule: &Schedule): Schedule {
        return Schedule(validUntil: schedule.validUntil, boundAt: schedule.boundAt, details: *schedule.details)
    }

    /// The most that an order can come to: with every share, a bid, escrow, and the lists that it may start.
    access(self) view fun measure(assetType: String): Int {
        return 5000 + 5 * assetType.length
    }

    access(self) fun unlistBid(_ order: &Order) {
        if let bidId = order.bidId {
            self.leave("bidder:\(order.buyer ?? order.maker)", id: bidId)
        }
    }

    access(self) fun enter(_ list: String, id: UInt64, orderId: UInt64) {
        if let index = self.borrowList(list) {
            index.append(id: id, value: orderId)
        } else {
            let index = FindIndex.Index()
            index.append(id: id, value: orderId)
            self.lists[list] = index
        }
    }

    /// Drops the list with its last entry.
    access(self) fun leave(_ list: String, id: UInt64) {
        let index = self.borrowList(list)
        if index?.getCount() == 1 {
            self.lists[list] = nil
        } else {
            index?.remove(id: id)
        }
    }

    access(self) fun nextId(): UInt64 {
        self.lastId = self.lastId + 1
        return self.lastId
    }

    init() {
        self.orders <- {}
        self.lists = {}
        self.slots = {}
        self.sales = {}
        self.sweeps = {}
        self.lastId = 0
    }
}
