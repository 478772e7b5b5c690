import "Flowty"

access(all) struct FlowtyLoan {
    access(all) let listingId: UInt64
    /// What the holder asks to borrow.
    access(all) let price: UFix64
    access(all) let token: Type
    /// A fraction, for the whole term.
    access(all) let interestRate: UFix64
    /// In seconds.
    access(all) let term: UFix64
    access(all) let validUntil: UFix64

    view init(_ listingId: UInt64, _ loan: Flowty.ListingDetails) {
        self.listingId = listingId
        self.price = loan.amount
        self.token = loan.paymentVaultType
        self.interestRate = loan.interestRate
        self.term = loan.term
        self.validUntil = loan.listedTime.saturatingAdd(loan.expiresAfter)
    }
}

/// The open requests for a loan against an NFT in its holder's Flowty storefront, up to 100.
access(all) fun main(address: Address, nftType: String, id: UInt64): [FlowtyLoan] {
    let loans: [FlowtyLoan] = []
    let shop = getAccount(address).capabilities.borrow<&Flowty.FlowtyStorefront>(Flowty.FlowtyStorefrontPublicPath)
    for listingId in shop?.getListingIDs() ?? [] {
        if let asked = (shop?.borrowListing(listingResourceID: listingId) ?? nil)?.getDetails() {
            if asked.nftID == id && asked.nftType.identifier == nftType && !asked.funded {
                let loan = FlowtyLoan(listingId, asked)
                if loan.validUntil > getCurrentBlock().timestamp && loans.length < 100 {
                    loans.append(loan)
                }
            }
        }
    }
    return loans
}
