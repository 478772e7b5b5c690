import "ListingShelf"

/// Stands in for Flowty's requests for loans, which stay when they are funded or expire.
access(all) contract Flowty {
    access(all) let FlowtyStorefrontPublicPath: PublicPath

    access(all) struct ListingDetails {
        access(all) let nftType: Type
        access(all) let nftID: UInt64
        access(all) let amount: UFix64
        access(all) let paymentVaultType: Type
        access(all) let interestRate: UFix64
        access(all) let term: UFix64
        access(all) let expiresAfter: UFix64
        access(all) let funded: Bool
        access(all) let listedTime: UFix64

        init(
            nftType: Type,
            nftID: UInt64,
            amount: UFix64,
            paymentVaultType: Type,
            interestRate: UFix64,
            term: UFix64,
            expiresAfter: UFix64,
            funded: Bool
        ) {
            self.nftType = nftType
            self.nftID = nftID
            self.amount = amount
            self.paymentVaultType = paymentVaultType
            self.interestRate = interestRate
            self.term = term
            self.expiresAfter = expiresAfter
            self.funded = funded
            self.listedTime = getCurrentBlock().timestamp
        }

        /// It serves as its own listing.
        access(all) view fun getDetails(): ListingDetails { return self }
    }

    access(all) resource FlowtyStorefront: ListingShelf.Shelf {
        access(all) let terms: [AnyStruct]

        init() { self.terms = [] }

        access(all) view fun borrowListing(listingResourceID: UInt64): ListingDetails? {
            return self.terms[listingResourceID] as? ListingDetails
        }
    }

    access(all) fun createStorefront(): @FlowtyStorefront { return <-create FlowtyStorefront() }

    init() { self.FlowtyStorefrontPublicPath = /public/FlowtyStorefront }
}
