import "FlowtyRentals"

access(all) struct FlowtyRental {
    access(all) let listingId: UInt64
    /// The rent for the whole term.
    access(all) let price: UFix64
    access(all) let token: Type
    /// Paid beside the rent, and returned with the NFT.
    access(all) let deposit: UFix64
    /// In seconds.
    access(all) let term: UFix64
    access(all) let reservedFor: Address?
    access(all) let validUntil: UFix64

    view init(_ listingId: UInt64, _ rental: FlowtyRentals.ListingDetails) {
        self.listingId = listingId
        self.price = rental.amount
        self.token = rental.paymentVaultType
        self.deposit = rental.deposit
        self.term = rental.term
        self.reservedFor = rental.renter
        self.validUntil = rental.listedTime.saturatingAdd(rental.expiresAfter)
    }
}

/// The open offers to rent an NFT out in its holder's Flowty storefront, up to 100.
access(all) fun main(address: Address, nftType: String, id: UInt64): [FlowtyRental] {
    let rentals: [FlowtyRental] = []
    let path = FlowtyRentals.FlowtyRentalsStorefrontPublicPath
    let shop = getAccount(address).capabilities.borrow<&FlowtyRentals.FlowtyRentalsStorefront>(path)
    for listingId in shop?.getListingIDs() ?? [] {
        if let offered = (shop?.borrowListing(listingResourceID: listingId) ?? nil)?.getDetails() {
            if offered.nftID == id && offered.nftType.identifier == nftType && !offered.rented {
                let rental = FlowtyRental(listingId, offered)
                if rental.validUntil > getCurrentBlock().timestamp && rentals.length < 100 {
                    rentals.append(rental)
                }
            }
        }
    }
    return rentals
}
