import "NonFungibleToken"
import "MetadataViews"
import "FindCatalog"
import "FindMarketSale"
import "FindNameViews"
import "FindOrders"
import "FindPlaces"

#include("forwardedMetadata")

access(all) fun getPrice(_ order: &FindOrders.Order): UFix64 {
    return order.way == "sale" ? FindMarketSale.getPrice(order) : order.price
}

/// An NFT that has no display is shown by its type and id.
access(all) fun getDisplay(_ order: &FindOrders.Order): MetadataViews.Display {
    if let name = order.getName() {
        return FindNameViews.getDisplay(name)
    }
    let seller = order.getSeller() ?? panic("OFFER_NOT_ACCEPTED: order \(order.id) has not been accepted")
    let id = order.getNftId() ?? 0
    let path = FindPlaces.getSourcePath(FindCatalog.getNFTType(order.assetType), id: id, holder: seller)
    let collection = getAuthAccount<auth(BorrowValue) &Account>(seller).storage
        .borrow<&{NonFungibleToken.Collection}>(from: path)
    let nft = (collection?.borrowNFT(id) ?? nil) ?? panic("ORDER_DEAD: the NFT of order \(order.id) is gone")
    return MetadataViews.getDisplay(nft)
        ?? MetadataViews.Display(
            name: "\(order.assetType) \(id)",
            description: "",
            thumbnail: MetadataViews.HTTPFile(url: "")
        )
}
