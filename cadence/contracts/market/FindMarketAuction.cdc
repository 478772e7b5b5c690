import "FungibleToken"
import "FlowToken"
import "NonFungibleToken"
import "Clock"
import "FindAssets"
import "FindMarket"
import "FindOrders"
import "FTRegistry"

/// English auctions. Escrowed, the standing bid is held by the market. Soft, the winner pays afterwards.
access(all) contract FindMarketAuction {

    access(self) let escrowed: @FindMarket.Way
    access(self) let soft: @FindMarket.Way

    /// Times are in seconds.
    access(all) struct Terms {
        access(all) let startPrice: UFix64
        /// Below it, the auction ends with no sale.
        access(all) let reservePrice: UFix64
        access(all) let minIncrement: UFix64
        /// From `startsAt`, or else from the first bid.
        access(all) let duration: UFix64
        /// A bid always leaves at least this long.
        access(all) let extension: UFix64
        access(all) let startsAt: UFix64?

        view init(
            startPrice: UFix64,
            reservePrice: UFix64,
            minIncrement: UFix64,
            duration: UFix64,
            extension: UFix64,
            startsAt: UFix64?
        ) {
            self.startPrice = startPrice
            self.reservePrice = reservePrice
            self.minIncrement = minIncrement
            self.duration = duration
            self.extension = extension
            self.startsAt = startsAt
        }
    }

    access(all) view fun getMinimumBid(_ order: &FindOrders.Order): UFix64 {
        return order.buyer == nil
            ? order.price
            : order.price.saturatingAdd(order.schedule.details["minIncrement"] ?? 0.0)
    }

    /// `validUntil` is how long it waits for a first bid. With a set start, its end is the limit instead.
    access(all) fun list(
        _ signer: auth(FindMarket.Sell) &Account,
        tenant: String,
        asset: {FindAssets.Asset},
        token: String,
        escrowed: Bool,
        terms: Terms,
        validUntil: UFix64?,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ): UInt64 {
        pre {
            terms.reservePrice >= terms.startPrice: "AUCTION_INVALID: the reserve price is below the start price"
            terms.minIncrement > 0.0: "AUCTION_INVALID: the minimum increment must be above zero"
            terms.duration >= 60.0 && terms.duration <= 7_776_000.0:
                "AUCTION_INVALID: an auction lasts from a minute to 90 days"
            terms.extension <= 86_400.0: "AUCTION_INVALID: the extension is at most a day"
        }
        if escrowed {
            let _ = FTRegistry.borrowPlainToken(token)
        }
        let details = {
            "reservePrice": terms.reservePrice,
            "minIncrement": terms.minIncrement,
            "duration": terms.duration,
            "extension": terms.extension
        }
        if let startsAt = terms.startsAt {
            details["startsAt"] = startsAt
            details["endsAt"] = startsAt + terms.duration
        }
        return self.borrowWay(escrowed: escrowed).list(
            signer,
            tenant: tenant,
            asset: asset,
            token: token,
            price: terms.startPrice,
            reservedFor: nil,
            schedule: FindOrders.Schedule(validUntil: details["endsAt"] ?? validUntil, boundAt: nil, details: details),
            rent: rent
        )
    }

    /// `amount` is the whole bid. Someone who raises their own pays only the difference.
    access(all) fun bid(
        _ signer: auth(FindMarket.Buy) &Account,
        id: UInt64,
        amount: UFix64,
        from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault}?,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        let order = FindOrders.borrowOrder(id)
        let details = *order.schedule.details
        let now = Clock.time()
        let duration = details["duration"] ?? 0.0
        let startsAt = details["startsAt"] ?? now
        let scheduledEnd = details["endsAt"] ?? now + duration
        assert(details.containsKey("reservePrice"), message: "WRONG_WAY: order \(id) is a \(order.way), not an auction")
        assert(now >= startsAt, message: "AUCTION_NOT_STARTED: it takes no bids until @\(UInt64(startsAt))")
        assert(now < scheduledEnd, message: "AUCTION_ENDED: order \(id) takes no more bids")
        assert(
            amount >= self.getMinimumBid(order) && (order.buyer == nil || amount > order.price),
            message: "BID_TOO_LOW: bid at least \(self.getMinimumBid(order))"
        )

        let extendedEnd = now + (details["extension"] ?? 0.0)
        let endsAt = extendedEnd > scheduledEnd ? extendedEnd : scheduledEnd
        details["startsAt"] = startsAt
        details["endsAt"] = endsAt
        let isEscrowed = order.way == self.escrowed.name
        // A soft winner has 3 days to pay. Escrow can be settled for 7, unless its winner takes it back after 2.
        let schedule = amount >= (details["reservePrice"] ?? 0.0)
            ? FindOrders.Schedule(
                validUntil: endsAt + (isEscrowed ? 604_800.0 : 259_200.0),
                boundAt: endsAt,
                details: details
            )
            : FindOrders.Schedule(validUntil: endsAt, boundAt: nil, details: details)
        assert(
            !isEscrowed || from != nil,
            message: "INSUFFICIENT_FUNDS: an escrowed bid needs a vault of \(order.token)"
        )
        self.borrowWay(escrowed: isEscrowed).bid(
            signer,
            id: id,
            price: amount,
            schedule: schedule,
            from: isEscrowed ? from : nil,
            rent: rent
        )
    }

    /// Anyone may complete an escrowed auction that has ended with a winner.
    access(all) fun settle(
        _ signer: auth(FindMarket.Close) &Account,
        id: UInt64,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        self.assertEnded(id)
        self.escrowed.settle(signer, id: id, rent: rent)
    }

    /// The winner of a soft auction pays their bid.
    access(all) fun pay(
        _ signer: auth(FindMarket.Buy) &Account,
        id: UInt64,
        from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault},
        maxAmount: UFix64,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ): @{NonFungibleToken.NFT}? {
        self.assertEnded(id)
        return <-self.soft.buy(
            signer,
            id: id,
            price: FindOrders.borrowOrder(id).price,
            from: from,
            maxAmount: maxAmount,
            rent: rent
        )
    }

    /// One that ended with no winner has expired, which the engine refuses.
    access(self) view fun assertEnded(_ id: UInt64) {
        let endsAt = FindOrders.borrowOrder(id).schedule.details["endsAt"] ?? UFix64.max
        assert(Clock.time() >= endsAt, message: "AUCTION_NOT_ENDED: order \(id) is not an auction that has ended")
    }

    access(self) view fun borrowWay(escrowed: Bool): auth(FindMarket.Trade) &FindMarket.Way {
        if escrowed {
            return &self.escrowed
        }
        return &self.soft
    }

    init() {
        self.escrowed <- FindMarket.addWay("auctionEscrow")
        self.soft <- FindMarket.addWay("auctionSoft")
    }
}
