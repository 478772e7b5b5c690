import "FlovatarMarketplace"

/// The price in FLOW at which an account sells a Flovatar or a component in Flovatar's own market, if it does.
access(all) fun main(address: Address, id: UInt64, isComponent: Bool): UFix64? {
    let path = FlovatarMarketplace.CollectionPublicPath
    if let shop = getAccount(address).capabilities.borrow<&FlovatarMarketplace.SaleCollection>(path) {
        // A seller can set a price for an id that is not in the shop.
        if (isComponent ? shop.getFlovatarComponentIDs() : shop.getFlovatarIDs()).contains(id) {
            return isComponent ? shop.getFlovatarComponentPrice(tokenId: id) : shop.getFlovatarPrice(tokenId: id)
        }
    }
    return nil
}
