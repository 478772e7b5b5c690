import "FungibleToken"
import "FlowToken"
import "NonFungibleToken"
import "MetadataViews"
import "ViewResolver"
import "Clock"
import "FindAdmin"
import "FindAssets"
import "FindCatalog"
import "FindForwarding"
import "FindGraph"
import "FindInbox"
import "FindLabels"
import "FindLimits"
import "FindOrders"
import "FindPayout"
import "FindTenants"
import "FindTreasury"
import "FindWallets"
import "FTRegistry"

/// The one engine behind every way to trade: it checks the rules, holds the money and pays out.
/// A way to trade is a small contract that holds a `Way` and decides only on prices and times.
access(all) contract FindMarket {

    // Entitlements and events

    /// On an account reference: list and sell that account's assets, names included.
    access(all) entitlement Sell
    /// On an account reference: buy, bid and offer as that account.
    access(all) entitlement Buy
    /// On an account reference: cancel its orders, and pay for the storage that closing any order may need.
    access(all) entitlement Close
    /// On a `Way`: run its orders.
    access(all) entitlement Trade

    access(all) event WayAdded(way: String)
    /// A listing if `maker` is `seller`, and otherwise an offer. One with no seller is for any NFT of the type.
    access(all) event OrderOpened(
        orderId: UInt64,
        tenant: String,
        option: String,
        way: String,
        maker: Address,
        seller: Address?,
        assetType: String,
        subject: String,
        nftId: UInt64?,
        name: String?,
        token: String,
        price: UFix64,
        reservedFor: Address?,
        validUntil: UFix64?,
        details: {String: UFix64}
    )
    /// Also a raised offer.
    access(all) event BidPlaced(
        orderId: UInt64,
        buyer: Address,
        outbid: Address?,
        price: UFix64,
        validUntil: UFix64?,
        boundAt: UFix64?,
        details: {String: UFix64}
    )
    access(all) event OfferAccepted(
        orderId: UInt64,
        seller: Address,
        subject: String,
        nftId: UInt64?,
        validUntil: UFix64?
    )
    /// Every other order for the same `subject` is dead from now.
    access(all) event Sold(
        orderId: UInt64,
        tenant: String,
        way: String,
        seller: Address,
        buyer: Address,
        assetType: String,
        subject: String,
        nftId: UInt64?,
        name: String?,
        token: String,
        price: UFix64,
        payments: [FindPayout.Payment]
    )
    /// `reason` is "cancelled", "rejected", "replaced", "unsettled", or why it was dead.
    access(all) event OrderClosed(orderId: UInt64, reason: String, refunded: UFix64)
    /// The account's orders below that id are dead, apart from listings that are bound.
    access(all) event AllCancelled(account: Address, belowId: UInt64, cancelledAt: UFix64)

    // Trading: all that opens, changes or completes an order comes through a `Way`

    /// The right to run the orders of one way. Its holder is trusted with their assets and escrow, and with no others.
    access(all) resource Way {
        access(all) let name: String

        init(name: String) {
            self.name = name
        }

        access(Trade) fun list(
            _ signer: auth(Sell) &Account,
            tenant: String,
            asset: {FindAssets.Asset},
            token: String,
            price: UFix64,
            reservedFor: Address?,
            schedule: FindOrders.Schedule,
            rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
        ): UInt64 {
            let listed = &asset as &{FindAssets.Asset}
            FindMarket.checkSeller(signer.address, asset: listed)
            FindAssets.assertBare(listed)
            return FindMarket.open(
                way: self.name,
                tenant: tenant,
                maker: signer.address,
                assetType: asset.type,
                asset: listed,
                token: token,
                price: price,
                reservedFor: reservedFor,
                schedule: schedule,
                rent: rent
            ).id
        }

        /// With no asset, it is for any NFT of `assetType`. With `from`, the price goes into escrow.
        access(Trade) fun offer(
            _ signer: auth(Buy) &Account,
            tenant: String,
            assetType: String,
            asset: {FindAssets.Asset}?,
            token: String,
            price: UFix64,
            schedule: FindOrders.Schedule,
            from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault}?,
            rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
        ): UInt64 {
            let buyer = signer.address
            let subject = &asset as &{FindAssets.Asset}?
            if let wanted = subject {
                FindAssets.assertGenuine(wanted)
                FindAssets.assertBare(wanted)
                let holder = wanted.holder
                assert(holder != buyer, message: "OWN_ORDER: the asset is yours already")
                FindGraph.assertNotBanned(buyer, by: holder)
            }
            let order = FindMarket.open(
                way: self.name,
                tenant: tenant,
                maker: buyer,
                assetType: asset?.type ?? FindCatalog.getNFTType(assetType).identifier,
                asset: subject,
                token: token,
                price: price,
                reservedFor: nil,
                schedule: schedule,
                rent: rent
            )
            if let vault = from {
                order.addEscrow(<-FindMarket.takePayment(order, from: vault, amount: price, maxAmount: price))
            }
            return order.id
        }

        /// Makes the signer the standing buyer, and refunds any other. With `from`, escrow is brought up to the price.
        access(Trade) fun bid(
            _ signer: auth(Buy) &Account,
            id: UInt64,
            price: UFix64,
            schedule: FindOrders.Schedule,
            from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault}?,
            rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
        ) {
            let order = self.borrowLive(id)
            let buyer = signer.address
            FindMarket.checkBuyer(buyer, order: order)
            FindMarket.checkSchedule(&schedule as &FindOrders.Schedule)
            let outbid = order.buyer == buyer ? nil : order.buyer
            // A look at the outbid account can abort, and in the last minute a second try could come too late.
            let isLate = (order.schedule.details["endsAt"] ?? UFix64.max) < Clock.time() + 60.0
            var refund: @{FungibleToken.Vault}? <- nil
            if outbid != nil {
                refund <-! order.takeEscrow()
            }
            FindOrders.setBid(order, buyer: buyer, price: price)
            order.setSchedule(schedule)
            if let vault = from {
                order.addEscrow(
                    <-FindMarket.takePayment(order, from: vault, amount: price - order.getEscrow(), maxAmount: price)
                )
            }
            emit BidPlaced(
                orderId: id,
                buyer: buyer,
                outbid: outbid,
                price: price,
                validUntil: schedule.validUntil,
                boundAt: schedule.boundAt,
                details: schedule.details
            )
            FindMarket.giveBack(<-refund, to: outbid ?? buyer, toInbox: isLate, payer: buyer, rent: rent)
        }

        /// Gives an offer the power to take the asset, at today's royalties.
        /// `minAmount` is the least that the seller will keep.
        access(Trade) fun accept(
            _ signer: auth(Sell) &Account,
            id: UInt64,
            asset: {FindAssets.Asset},
            minAmount: UFix64,
            schedule: FindOrders.Schedule
        ) {
            let order = self.borrowLive(id)
            let given = &asset as &{FindAssets.Asset}
            FindMarket.checkAcceptance(signer.address, order: order, asset: given)
            FindAssets.assertBare(given)
            FindMarket.checkSchedule(&schedule as &FindOrders.Schedule)
            order.setAsset(given)
            order.setSchedule(schedule)
            let shares = order.getPayable(cautious: true)
            FindMarket.checkProceeds(
                FindPayout.split(order.price, shares: shares, restKind: "seller", restTo: nil).removeLast().amount,
                minAmount: minAmount
            )
            // The asset was described by the caller, who may have done that long ago.
            let _ = self.borrowLive(id)
            emit OfferAccepted(
                orderId: id,
                seller: signer.address,
                subject: asset.key,
                nftId: asset.nftId,
                validUntil: schedule.validUntil
            )
        }

        /// `accept` and then `settle`, at much less cost, since the asset is never stored.
        /// `validUntil` is only for the event.
        access(Trade) fun acceptAndSettle(
            _ signer: auth(Sell, Close) &Account,
            id: UInt64,
            asset: {FindAssets.Asset},
            minAmount: UFix64,
            validUntil: UFix64?,
            rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
        ) {
            let order = self.borrowLive(id)
            let seller = signer.address
            let given = &asset as &{FindAssets.Asset}
            FindMarket.checkAcceptance(seller, order: order, asset: given)
            // The order has vouched for neither: it may name no seller,
            // and the caller may have described the asset long ago.
            let isBanned = FindTenants.isBanned(seller, tenant: FindTenants.borrowTenant(order.tenant))
            FindMarket.checkAlive(id, deadReason: isBanned ? "banned" : asset.getFault())
            emit OfferAccepted(
                orderId: id,
                seller: seller,
                subject: asset.key,
                nftId: asset.nftId,
                validUntil: validUntil
            )
            FindMarket.completeFromEscrow(order, given: given, minAmount: minAmount, payer: seller, rent: rent)
        }

        /// Sells to the signer, who pays now. An NFT is returned to them.
        access(Trade) fun buy(
            _ signer: auth(Buy) &Account,
            id: UInt64,
            price: UFix64,
            from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault},
            maxAmount: UFix64,
            rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
        ): @{NonFungibleToken.NFT}? {
            let order = self.borrowLive(id)
            let buyer = signer.address
            FindMarket.checkBuyer(buyer, order: order)
            let standing = order.buyer ?? buyer
            assert(standing == buyer, message: "NOT_BUYER: order \(id) is \(standing)'s to pay")
            let payment <- FindMarket.takePayment(order, from: from, amount: price, maxAmount: maxAmount)
            return <-FindMarket.complete(
                id,
                given: nil,
                buyer: buyer,
                payment: <-payment,
                minAmount: 0.0,
                payer: buyer,
                rent: rent
            )
        }

        /// Sells to the standing buyer, out of escrow.
        access(Trade) fun settle(
            _ signer: auth(Close) &Account,
            id: UInt64,
            rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
        ) {
            FindMarket.completeFromEscrow(
                self.borrowLive(id),
                given: nil,
                minAmount: 0.0,
                payer: signer.address,
                rent: rent
            )
        }

        access(self) fun borrowLive(_ id: UInt64): &FindOrders.Order {
            FindAdmin.assertRunning()
            let order = FindOrders.borrowOrder(id)
            if order.way != self.name {
                panic("WRONG_WAY: order \(id) is a \(order.way), not a \(self.name)")
            }
            let price = order.price
            let buyer = order.buyer
            let boundAt = order.schedule.boundAt
            FindMarket.checkAlive(id, deadReason: order.getDeadReason(checkAsset: true))
            // The NFT's code has run, and may have called back in after the way read the order.
            // A ban or a stop from in there is as one that came just after this trade, so it needs no second look.
            let after = FindOrders.borrowOrder(id)
            if after.price != price || after.buyer != buyer || after.schedule.boundAt != boundAt {
                panic("ORDER_CHANGED: the NFT's own code changed order \(id) while it was being checked")
            }
            return after
        }
    }

    // State and look-ups

    /// How Cadence written for .find describes an NFT. `detail` adds its collection.
    access(all) struct NFTInfo {
        access(all) let id: UInt64
        access(all) let type: String
        access(all) let name: String
        access(all) let thumbnail: String
        access(all) let collectionName: String?
        access(all) let collectionDescription: String?

        init(_ item: &{ViewResolver.Resolver}, id: UInt64, detail: Bool) {
            let display = MetadataViews.getDisplay(item)
            let collection = detail ? MetadataViews.getNFTCollectionDisplay(item) : nil
            self.id = id
            self.type = item.getType().identifier
            self.name = display?.name ?? ""
            self.thumbnail = display?.thumbnail?.uri() ?? ""
            self.collectionName = collection?.name
            self.collectionDescription = collection?.description
        }
    }

    access(self) let ways: [String]

    access(all) view fun getWays(): [String] {
        return self.ways
    }

    access(all) view fun getTenantAddress(_ name: String): Address? {
        return FindTenants.findTenant(name)?.operator
    }

    access(all) view fun getFindTenantAddress(): Address {
        return FindTenants.borrowTenant("find").operator
    }

    /// Royalties, then the platform's and the tenant's cuts, then the seller.
    access(all) fun quote(_ order: &FindOrders.Order, price: UFix64): [FindPayout.Payment] {
        let shares = order.getPayable(cautious: false)
        return FindPayout.split(price, shares: shares, restKind: "seller", restTo: order.getSeller())
    }

    access(all) view fun checkTotal(_ shares: [FindPayout.Share]) {
        self.checkTotalRate(FindPayout.getTotalRate(shares))
    }

    /// Turns aliases into type identifiers, and refuses what is unknown, since a mistyped entry would match nothing.
    access(all) fun makeRule(assetTypes: [String], tokens: [String], ways: [String]): FindTenants.Rule {
        for way in ways {
            assert(self.ways.contains(way), message: "WAY_INVALID: there is no way \"\(way)\"")
        }
        return FindTenants.Rule(
            assetTypes: assetTypes.map(fun (type: String): String {
                return type == "name" ? type : FindCatalog.getNFTType(type).identifier
            }),
            tokens: tokens.map(fun (token: String): String { return FTRegistry.borrowToken(token).type.identifier }),
            ways: ways
        )
    }

    // Adding a way to trade

    /// For a contract that adds a way to trade.
    access(all) fun createWay(_ governor: auth(FindAdmin.Govern) &FindAdmin.Admin, name: String): @Way {
        return <-self.addWay(name)
    }

    access(account) fun addWay(_ name: String): @Way {
        pre {
            FindLabels.isLabel(name.toLower(), characters: FindLabels.getAlphabet(), min: 1, max: 32) && name != "name":
                "WAY_INVALID: a way's name has 1 to 32 letters, digits, \"-\" and \"_\""
            !self.ways.contains(name): "WAY_INVALID: \"\(name)\" exists already"
        }
        self.ways.append(name)
        FindLimits.checkCount(self.ways.length, field: "the table of ways", max: 32)
        emit WayAdded(way: name)
        return <-create Way(name: name)
    }

    // Ways out, which need no `Way`. They work while paused, stopped or banned, and refund any escrow

    /// For its maker, for the holder of the asset that an offer is for, or for a winner whose escrow is refundable.
    access(all) fun cancel(
        _ signer: auth(Close) &Account,
        id: UInt64,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        let order = FindOrders.borrowOrder(id)
        let account = signer.address
        var reason = account == order.maker ? "cancelled" : "rejected"
        if account == order.getSeller() {
            let isBound = order.isBound(at: Clock.time())
                && FindAdmin.getState() != "paused"
                && order.getDeadReason(checkAsset: true) == nil
            if isBound {
                let until = UInt64(order.getValidUntil() ?? 0.0)
                panic("ORDER_BOUND: order \(id) has a buyer, who has until @\(until)")
            }
        } else if account != order.maker {
            assert(self.isRefundable(order, to: account), message: "NOT_ORDER_OWNER: order \(id) is not \(account)'s")
            reason = "unsettled"
        }
        self.close(id, reason: reason, payer: account, rent: rent)
    }

    /// Ends every order of the signer's at flat cost. Each one's escrow is refunded when it is voided.
    access(all) fun cancelAll(_ signer: auth(Close) &Account, rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?) {
        emit AllCancelled(
            account: signer.address,
            belowId: FindOrders.sweep(signer.address, rent: rent),
            cancelledAt: Clock.time()
        )
    }

    /// Anyone may close an order that can no longer complete, and a winner one whose escrow is refundable.
    access(all) fun void(
        _ signer: auth(Close) &Account,
        id: UInt64,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        let order = FindOrders.borrowOrder(id)
        // The winner's way out runs none of the asset's code.
        let isRefundable = self.isRefundable(order, to: signer.address)
        let reason = order.getDeadReason(checkAsset: !isRefundable)
            ?? (isRefundable ? "unsettled" : panic("ORDER_ALIVE: order \(id) can still complete"))
        self.close(id, reason: reason, payer: signer.address, rent: rent)
    }

    access(self) view fun isRefundable(_ order: &FindOrders.Order, to account: Address): Bool {
        return account == order.buyer && Clock.time() >= (order.getRefundableAt() ?? UFix64.max)
    }

    // The life of an order: opened, then sold or closed

    access(contract) fun open(
        way: String,
        tenant: String,
        maker: Address,
        assetType: String,
        asset: &{FindAssets.Asset}?,
        token: String,
        price: UFix64,
        reservedFor: Address?,
        schedule: FindOrders.Schedule,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ): &FindOrders.Order {
        FindAdmin.assertRunning()
        assert(price > 0.0, message: "AMOUNT_TOO_SMALL: a price must be above zero")
        self.checkSchedule(&schedule as &FindOrders.Schedule)
        let tokenType = FTRegistry.borrowToken(token).type.identifier
        if asset?.holder == maker {
            FindForwarding.assertPayable(maker, token: tokenType)
        }
        let rules = FindTenants.borrowTenant(tenant)
        assert(!FindTenants.isBanned(maker, tenant: rules), message: "BANNED: \(maker) cannot trade in \(tenant)")
        let isRefused = rules.getRefusal(assetType: assetType, token: tokenType, way: way) != nil
        let option = (isRefused ? nil : rules.chooseOption(assetType: assetType, token: tokenType, way: way))
            ?? panic("TRADE_NOT_ALLOWED: \(tenant) takes no new \(way) of \(assetType) for \(tokenType)")
        let optionName = option.name
        let cuts = option.getAllCuts()
        let key = asset?.key
        if let earlier = FindOrders.findId(tenant: tenant, way: way, maker: maker, subject: key ?? "") {
            self.replace(FindOrders.borrowOrder(earlier), rent: rent)
        }

        let order = FindOrders.add(
            tenant: tenant,
            option: optionName,
            way: way,
            maker: maker,
            assetType: assetType,
            asset: asset,
            token: tokenType,
            price: price,
            reservedFor: reservedFor,
            schedule: schedule,
            cuts: cuts,
            rent: rent
        )
        self.checkShares(order, asset: asset)
        emit OrderOpened(
            orderId: order.id,
            tenant: tenant,
            option: optionName,
            way: way,
            maker: maker,
            seller: asset?.holder,
            assetType: assetType,
            subject: key ?? assetType,
            nftId: asset?.nftId ?? nil,
            name: asset?.name ?? nil,
            token: tokenType,
            price: price,
            reservedFor: reservedFor,
            validUntil: schedule.validUntil,
            details: schedule.details
        )
        return order
    }

    /// Otherwise an old, lower price would stay open beside the new one.
    access(self) fun replace(_ order: &FindOrders.Order, rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?) {
        let id = order.id
        let maker = order.maker
        let isFree = (order.buyer ?? maker) == maker && order.schedule.boundAt == nil
        assert(
            isFree || order.getDeadReason(checkAsset: true) != nil,
            message: "ORDER_EXISTS: order \(id) for this asset has a buyer"
        )
        self.close(id, reason: "replaced", payer: maker, rent: rent)
    }

    access(contract) fun completeFromEscrow(
        _ order: &FindOrders.Order,
        given: &{FindAssets.Asset}?,
        minAmount: UFix64,
        payer: Address,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        let id = order.id
        let buyer = order.buyer ?? panic("NO_BID: order \(id) has no bid")
        let payment <- order.takeEscrow() ?? panic("NOT_ESCROWED: order \(id) is for its buyer to pay")
        // An NFT has no known size, so it is measured by the room that it leaves.
        let source = getAccount(given?.holder ?? order.getSeller() ?? buyer).storage
        let usedBefore = source.used
        if let nft <- self.complete(
            id,
            given: given,
            buyer: buyer,
            payment: <-payment,
            minAmount: minAmount,
            payer: payer,
            rent: rent
        ) {
            let bytes = usedBefore.saturatingSubtract(source.used)
            // A seller can attach anything to an NFT, so the buyer chooses whether a large one gets their room.
            if bytes > 100_000 && payer != buyer {
                let nftId = nft.id
                FindInbox.hold(<-nft, recipient: buyer, amount: nil, nftId: nftId, payer: payer, rent: rent)
            } else {
                FindInbox.deliverNFT(<-nft, to: buyer, bytes: bytes, payer: payer, rent: rent)
            }
        }
    }

    /// Sells the `given` asset, or else the order's own.
    /// The order leaves the book before any of the asset's code can move anything.
    access(contract) fun complete(
        _ id: UInt64,
        given: &{FindAssets.Asset}?,
        buyer: Address,
        payment: @{FungibleToken.Vault},
        minAmount: UFix64,
        payer: Address,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ): @{NonFungibleToken.NFT}? {
        let order <- FindOrders.remove(id)
        let asset = given ?? order.borrowAsset()
        let seller = asset.holder
        let key = asset.key
        let price = payment.balance
        FindOrders.countSale(key: key, payer: payer, rent: rent)
        let royalties = asset.getPayable(token: payment.getType(), cautious: FindInbox.isCautious(payer))
        let payments = FindPayout.split(
            price,
            shares: royalties.concat(order.getCuts()),
            restKind: "seller",
            restTo: seller
        )
        self.checkProceeds(payments[payments.length - 1].amount, minAmount: minAmount)
        emit Sold(
            orderId: id,
            tenant: order.tenant,
            way: order.way,
            seller: seller,
            buyer: buyer,
            assetType: asset.type,
            subject: key,
            nftId: asset.nftId,
            name: asset.name,
            token: order.token,
            price: price,
            payments: payments
        )
        // Any other share can go to the merchant, but nobody gives up an asset unpaid.
        FindForwarding.assertPayable(seller, token: order.token)
        FindPayout.pay(<-payment, payments: payments, payer: payer, rent: rent)
        let nft <- asset.transfer(to: buyer, payer: payer, rent: rent)
        destroy order
        return <-nft
    }

    access(self) fun close(
        _ id: UInt64,
        reason: String,
        payer: Address,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        let order = FindOrders.borrowOrder(id)
        let buyer = order.buyer ?? order.maker
        let escrow <- order.takeEscrow()
        order.shed()
        // First, so that the maker's returned storage credit can pay for a place in the inbox.
        destroy FindOrders.remove(id)
        emit OrderClosed(orderId: id, reason: reason, refunded: escrow?.balance ?? 0.0)
        self.giveBack(<-escrow, to: buyer, toInbox: false, payer: payer, rent: rent)
    }

    // Payments and refunds

    access(contract) fun giveBack(
        _ escrow: @{FungibleToken.Vault}?,
        to: Address,
        toInbox: Bool,
        payer: Address,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        if let tokens <- escrow {
            if toInbox {
                let amount = tokens.balance
                FindInbox.hold(<-tokens, recipient: to, amount: amount, nftId: nil, payer: payer, rent: rent)
            } else {
                let path = FTRegistry.borrowToken(tokens.getType().identifier).receiverPath
                FindWallets.deliver(<-tokens, to: to, standardPath: path, payer: payer, rent: rent)
            }
        }
    }

    access(contract) fun takePayment(
        _ order: &FindOrders.Order,
        from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault},
        amount: UFix64,
        maxAmount: UFix64
    ): @{FungibleToken.Vault} {
        pre {
            from.getType().identifier == order.token: "TOKEN_MISMATCH: order \(order.id) is paid in \(order.token)"
        }
        return <-FindTreasury.takePayment(from: from, amount: amount, maxAmount: maxAmount)
    }

    // Checks, which change nothing

    access(contract) view fun checkSeller(_ seller: Address, asset: &{FindAssets.Asset}) {
        FindAssets.assertGenuine(asset)
        assert(
            asset.holder == seller && asset.canTransfer(),
            message: "NOT_ASSET_OWNER: \(seller) does not hold this asset"
        )
    }

    access(contract) view fun checkBuyer(_ buyer: Address, order: &FindOrders.Order) {
        pre {
            buyer != order.getSeller(): "OWN_ORDER: order \(order.id) is yours"
            (order.reservedFor ?? buyer) == buyer: "NOT_BUYER: order \(order.id) is reserved for someone else"
            !FindTenants.isBanned(buyer, tenant: FindTenants.borrowTenant(order.tenant)):
                "BANNED: \(buyer) cannot trade in \(order.tenant)"
        }
    }

    access(contract) view fun checkAcceptance(_ seller: Address, order: &FindOrders.Order, asset: &{FindAssets.Asset}) {
        self.checkSeller(seller, asset: asset)
        if seller == order.maker {
            panic("OWN_ORDER: order \(order.id) is yours")
        }
        let asked = order.getSeller()
        if asset.type != order.assetType || (asked != nil && (asked != seller || asset.key != order.subject)) {
            panic("WRONG_ASSET: order \(order.id) is for another asset")
        }
        FindForwarding.assertPayable(seller, token: order.token)
        self.checkShares(order, asset: asset)
    }

    access(contract) view fun checkAlive(_ id: UInt64, deadReason: String?) {
        if let reason = deadReason {
            panic("ORDER_DEAD: order \(id) can no longer complete (\(reason)). Anyone may void it")
        }
    }

    access(contract) view fun checkProceeds(_ proceeds: UFix64, minAmount: UFix64) {
        assert(
            proceeds >= minAmount,
            message: "PROCEEDS_BELOW_MIN: the seller would keep \(proceeds), below the minAmount of \(minAmount)"
        )
    }

    access(self) view fun checkShares(_ order: &FindOrders.Order, asset: &{FindAssets.Asset}?) {
        var total = FindPayout.sumRates(order.borrowCuts())
        if let royalties = asset?.getRoyalties() {
            FindLimits.checkCount(royalties.length, field: "an NFT's royalties", max: 10)
            total = total.saturatingAdd(FindPayout.sumRates(&royalties as &[FindPayout.Share]))
        }
        self.checkTotalRate(total)
    }

    access(self) view fun checkTotalRate(_ total: UFix64) {
        assert(total <= 0.5, message: "CUTS_TOO_HIGH: royalties and cuts add up to \(total), and may take at most 0.5")
    }

    access(contract) view fun checkSchedule(_ schedule: &FindOrders.Schedule) {
        assert(
            (schedule.validUntil ?? UFix64.max) > Clock.time(),
            message: "EXPIRY_INVALID: the order would have expired already"
        )
        FindLimits.checkCount(schedule.details.length, field: "an order's details", max: 8)
    }

    init() {
        self.ways = []
    }
}
