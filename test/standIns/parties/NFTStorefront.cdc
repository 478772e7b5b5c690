import "ListingShelf"

/// Stands in for the first NFTStorefront, whose listings stay when they are bought.
access(all) contract NFTStorefront {
    access(all) let StorefrontPublicPath: PublicPath

    access(all) struct ListingDetails {
        access(all) let nftType: Type
        access(all) let nftID: UInt64
        access(all) let salePrice: UFix64
        access(all) let salePaymentVaultType: Type
        access(all) let purchased: Bool

        init(
            nftType: Type,
            nftID: UInt64,
            salePrice: UFix64,
            salePaymentVaultType: Type,
            purchased: Bool
        ) {
            self.nftType = nftType
            self.nftID = nftID
            self.salePrice = salePrice
            self.salePaymentVaultType = salePaymentVaultType
            self.purchased = purchased
        }

        /// It serves as its own listing.
        access(all) view fun getDetails(): ListingDetails { return self }
    }

    access(all) resource Storefront: ListingShelf.Shelf {
        access(all) let terms: [AnyStruct]

        init() { self.terms = [] }

        access(all) view fun borrowListing(listingResourceID: UInt64): ListingDetails? {
            return self.terms[listingResourceID] as? ListingDetails
        }
    }

    access(all) fun createStorefront(): @Storefront { return <-create Storefront() }

    init() { self.StorefrontPublicPath = /public/NFTStorefront }
}
