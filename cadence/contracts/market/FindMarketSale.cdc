import "FungibleToken"
import "FlowToken"
import "NonFungibleToken"
import "Clock"
import "FindAssets"
import "FindLimits"
import "FindMarket"
import "FindOrders"

/// Direct sale: at a fixed or a falling price, to anyone or to one buyer.
access(all) contract FindMarketSale {

    access(self) let way: @FindMarket.Way

    /// What it costs now. A falling price goes down in a straight line, and then stays at its end.
    access(all) view fun getPrice(_ order: &FindOrders.Order): UFix64 {
        let details = order.schedule.details
        if let endPrice = details["endPrice"] {
            let left = (details["endsAt"] ?? 0.0).saturatingSubtract(Clock.time())
            return endPrice + (order.price - endPrice) * (left / (details["duration"] ?? 1.0))
        }
        return order.price
    }

    /// With `endPrice`, the price falls to that over `duration` seconds.
    /// It replaces the signer's earlier sale of the asset.
    access(all) fun list(
        _ signer: auth(FindMarket.Sell) &Account,
        tenant: String,
        asset: {FindAssets.Asset},
        token: String,
        price: UFix64,
        validUntil: UFix64?,
        reservedFor: Address?,
        endPrice: UFix64?,
        duration: UFix64,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ): UInt64 {
        var details: {String: UFix64} = {}
        if let floor = endPrice {
            assert(
                0.0 < floor && floor < price && duration >= 1.0,
                message: "SALE_INVALID: a price falls to above zero, over at least a second"
            )
            details = {"endPrice": floor, "duration": duration, "endsAt": Clock.time() + duration}
        }
        if let buyer = reservedFor {
            FindLimits.checkAccount(buyer)
        }
        return self.way.list(
            signer,
            tenant: tenant,
            asset: asset,
            token: token,
            price: price,
            reservedFor: reservedFor,
            schedule: FindOrders.Schedule(validUntil: validUntil, boundAt: nil, details: details),
            rent: rent
        )
    }

    /// Returns the NFT. A name is moved to the signer.
    access(all) fun buy(
        _ signer: auth(FindMarket.Buy) &Account,
        id: UInt64,
        from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault},
        maxAmount: UFix64,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ): @{NonFungibleToken.NFT}? {
        let price = self.getPrice(FindOrders.borrowOrder(id))
        return <-self.way.buy(signer, id: id, price: price, from: from, maxAmount: maxAmount, rent: rent)
    }

    init() {
        self.way <- FindMarket.addWay("sale")
    }
}
