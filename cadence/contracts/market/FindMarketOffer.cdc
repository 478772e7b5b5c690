import "FungibleToken"
import "FlowToken"
import "NonFungibleToken"
import "Clock"
import "FindAssets"
import "FindGraph"
import "FindMarket"
import "FindOrders"

/// Direct offers, for one asset or for any NFT of a collection.
/// Escrowed, accepting completes the sale. Soft, the buyer then has 3 days to pay.
access(all) contract FindMarketOffer {

    access(self) let escrowed: @FindMarket.Way
    access(self) let soft: @FindMarket.Way

    /// With `from` it is escrowed. With no asset, it is for any NFT of `collection`.
    access(all) fun offer(
        _ signer: auth(FindMarket.Buy) &Account,
        tenant: String,
        asset: {FindAssets.Asset}?,
        collection: String?,
        token: String,
        amount: UFix64,
        validUntil: UFix64?,
        from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault}?,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ): UInt64 {
        return self.borrowWay(escrowed: from != nil).offer(
            signer,
            tenant: tenant,
            assetType: collection ?? "",
            asset: asset,
            token: token,
            price: amount,
            schedule: FindOrders.Schedule(validUntil: validUntil, boundAt: nil, details: {}),
            from: from,
            rent: rent
        )
    }

    /// `amount` is the whole new offer.
    access(all) fun raise(
        _ signer: auth(FindMarket.Buy) &Account,
        id: UInt64,
        amount: UFix64,
        from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault}?,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        let order = self.borrowUnaccepted(id)
        let isEscrowed = order.way == self.escrowed.name
        assert(order.maker == signer.address, message: "NOT_ORDER_OWNER: order \(id) is not \(signer.address)'s")
        assert(amount > order.price, message: "BID_TOO_LOW: offer more than \(order.price)")
        assert(
            !isEscrowed || from != nil,
            message: "INSUFFICIENT_FUNDS: an escrowed offer needs a vault of \(order.token)"
        )
        FindGraph.assertNotBanned(order.maker, by: order.getSeller() ?? order.maker)
        let schedule = FindOrders.Schedule(validUntil: order.schedule.validUntil, boundAt: nil, details: {})
        self.borrowWay(escrowed: isEscrowed).bid(
            signer,
            id: id,
            price: amount,
            schedule: schedule,
            from: isEscrowed ? from : nil,
            rent: rent
        )
    }

    /// `minAmount` is the least that the seller will keep after royalties and cuts.
    access(all) fun accept(
        _ signer: auth(FindMarket.Sell, FindMarket.Close) &Account,
        id: UInt64,
        asset: {FindAssets.Asset},
        minAmount: UFix64,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        let isEscrowed = self.borrowUnaccepted(id).way == self.escrowed.name
        let now = Clock.time()
        let validUntil = now + 259_200.0
        if isEscrowed {
            self.escrowed.acceptAndSettle(
                signer,
                id: id,
                asset: asset,
                minAmount: minAmount,
                validUntil: validUntil,
                rent: rent
            )
        } else {
            let schedule = FindOrders.Schedule(validUntil: validUntil, boundAt: now, details: {})
            self.soft.accept(signer, id: id, asset: asset, minAmount: minAmount, schedule: schedule)
        }
    }

    /// The buyer pays for a soft offer that has been accepted.
    access(all) fun pay(
        _ signer: auth(FindMarket.Buy) &Account,
        id: UInt64,
        from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault},
        maxAmount: UFix64,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ): @{NonFungibleToken.NFT}? {
        let order = FindOrders.borrowOrder(id)
        assert(
            order.schedule.boundAt != nil,
            message: "OFFER_NOT_ACCEPTED: order \(id) is not an offer that has been accepted"
        )
        return <-self.soft.buy(signer, id: id, price: order.price, from: from, maxAmount: maxAmount, rent: rent)
    }

    access(self) view fun borrowUnaccepted(_ id: UInt64): &FindOrders.Order {
        let order = FindOrders.borrowOrder(id)
        assert(order.schedule.boundAt == nil, message: "ORDER_BOUND: order \(id) has been accepted or won already")
        return order
    }

    access(self) view fun borrowWay(escrowed: Bool): auth(FindMarket.Trade) &FindMarket.Way {
        if escrowed {
            return &self.escrowed
        }
        return &self.soft
    }

    init() {
        self.escrowed <- FindMarket.addWay("offerEscrow")
        self.soft <- FindMarket.addWay("offerSoft")
    }
}
