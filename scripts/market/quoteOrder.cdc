import "NonFungibleToken"
import "FIND"
import "FindAssets"
import "FindCatalog"
import "FindMarket"
import "FindMarketSale"
import "FindOrders"
import "FindPayout"
import "FindPlaces"
import "FTRegistry"

access(all) struct Quote {
    access(all) let price: UFix64
    /// Its alias.
    access(all) let token: String
    /// Royalties, then the platform's and the tenant's cuts, then the seller. They add up to the price.
    access(all) let payments: [FindPayout.Payment]

    view init(price: UFix64, token: String, payments: [FindPayout.Payment]) {
        self.price = price
        self.token = token
        self.payments = payments
    }
}

/// Who would get what if an order completed now. An offer is quoted for the NFT that `seller` would give.
/// Unless `cautious`, it follows royalties through switchboards, and a broken route aborts it.
access(all) fun main(orderId: UInt64, seller: String?, nftId: UInt64?, cautious: Bool): Quote {
    let order = FindOrders.borrowOrder(orderId)
    let price = order.way == "sale" ? FindMarketSale.getPrice(order) : order.price
    let holder = order.getSeller() ?? FIND.resolveIfGiven(seller)
    let token = FTRegistry.borrowToken(order.token)
    var shares = order.getPayable(cautious: cautious)
    if let id = order.buyer == order.maker && order.schedule.boundAt == nil ? nftId ?? order.getNftId() : nil {
        let type = FindCatalog.getNFTType(order.assetType)
        let account = getAuthAccount<auth(IssueStorageCapabilityController) &Account>(
            holder ?? panic("WRONG_ASSET: say whose NFT it is")
        )
        let collection = account.capabilities.storage
            .issue<&{NonFungibleToken.Collection}>(FindPlaces.getSourcePath(type, id: id, holder: account.address))
        shares = FindAssets.NFT(type: type, id: id, collection: collection, provider: nil)
            .getPayable(token: token.type, cautious: cautious).concat(order.getCuts())
    }
    FindMarket.checkTotal(shares)
    return Quote(
        price: price,
        token: token.alias,
        payments: FindPayout.split(price, shares: shares, restKind: "seller", restTo: holder)
    )
}
