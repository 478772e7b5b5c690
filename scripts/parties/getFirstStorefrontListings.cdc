import "NFTStorefront"

access(all) struct FirstStorefrontListing {
    access(all) let listingId: UInt64
    access(all) let price: UFix64
    access(all) let token: Type

    view init(_ listingId: UInt64, _ details: NFTStorefront.ListingDetails) {
        self.listingId = listingId
        self.price = details.salePrice
        self.token = details.salePaymentVaultType
    }
}

/// The open listings of an NFT in its holder's first NFTStorefront, up to 100.
access(all) fun main(address: Address, nftType: String, id: UInt64): [FirstStorefrontListing] {
    let open: [FirstStorefrontListing] = []
    // Anyone can implement its public interface, so only the contract's own type counts.
    let shop = getAccount(address).capabilities.borrow<&NFTStorefront.Storefront>(NFTStorefront.StorefrontPublicPath)
    for listingId in shop?.getListingIDs() ?? [] {
        if let sale = (shop?.borrowListing(listingResourceID: listingId) ?? nil)?.getDetails() {
            if sale.nftID == id && sale.nftType.identifier == nftType && !sale.purchased && open.length < 100 {
                open.append(FirstStorefrontListing(listingId, sale))
            }
        }
    }
    return open
}
