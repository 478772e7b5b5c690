import "ListingShelf"

/// Stands in for Flowty's rentals, whose listings stay when they are taken or expire.
access(all) contract FlowtyRentals {
    access(all) let FlowtyRentalsStorefrontPublicPath: PublicPath

    access(all) struct ListingDetails {
        access(all) let nftType: Type
        access(all) let nftID: UInt64
        access(all) let paymentVaultType: Type
        access(all) let amount: UFix64
        access(all) let deposit: UFix64
        access(all) let renter: Address?
        access(all) let rented: Bool
        access(all) let expiresAfter: UFix64
        access(all) let term: UFix64
        access(all) let listedTime: UFix64

        init(
            nftType: Type,
            nftID: UInt64,
            paymentVaultType: Type,
            amount: UFix64,
            deposit: UFix64,
            renter: Address?,
            rented: Bool,
            expiresAfter: UFix64,
            term: UFix64
        ) {
            self.nftType = nftType
            self.nftID = nftID
            self.paymentVaultType = paymentVaultType
            self.amount = amount
            self.deposit = deposit
            self.renter = renter
            self.rented = rented
            self.expiresAfter = expiresAfter
            self.term = term
            self.listedTime = getCurrentBlock().timestamp
        }

        /// It serves as its own listing.
        access(all) view fun getDetails(): ListingDetails { return self }
    }

    access(all) resource FlowtyRentalsStorefront: ListingShelf.Shelf {
        access(all) let terms: [AnyStruct]

        init() { self.terms = [] }

        access(all) view fun borrowListing(listingResourceID: UInt64): ListingDetails? {
            return self.terms[listingResourceID] as? ListingDetails
        }
    }

    access(all) fun createStorefront(): @FlowtyRentalsStorefront { return <-create FlowtyRentalsStorefront() }

    init() { self.FlowtyRentalsStorefrontPublicPath = /public/FlowtyRentalsStorefront }
}
