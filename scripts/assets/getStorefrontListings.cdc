import "NFTStorefrontV2"

access(all) struct StorefrontListing {
    access(all) let listingId: UInt64
    access(all) let price: UFix64
    /// The identifier of the vault's type.
    access(all) let token: Type
    access(all) let validUntil: UFix64

    view init(listingId: UInt64, price: UFix64, token: Type, validUntil: UFix64) {
        self.listingId = listingId
        self.price = price
        self.token = token
        self.validUntil = validUntil
    }
}

/// The open listings of an NFT in its holder's NFTStorefrontV2, up to 100.
access(all) fun main(address: Address, nftType: String, id: UInt64): [StorefrontListing] {
    let listings: [StorefrontListing] = []
    // Anyone can implement its public interface, so only the contract's own type counts.
    if let storefront = getAccount(address).capabilities.borrow<&NFTStorefrontV2.Storefront>(
        NFTStorefrontV2.StorefrontPublicPath
    ) {
        for listingId in storefront.getExistingListingIDs(nftType: CompositeType(nftType) ?? Type<Void>(), nftID: id) {
            if let details = storefront.borrowListing(listingResourceID: listingId)?.getDetails() {
                if !details.purchased && details.expiry > UInt64(getCurrentBlock().timestamp) && listings.length < 100 {
                    let validUntil = UFix64(details.expiry < 100_000_000_000 ? details.expiry : 100_000_000_000)
                    listings.append(StorefrontListing(
                        listingId: listingId,
                        price: details.salePrice,
                        token: details.salePaymentVaultType,
                        validUntil: validUntil
                    ))
                }
            }
        }
    }
    return listings
}
