/// Where a listing lies: in `holder`'s account, under an NFT's uuid or a name.
access(all) struct Place {
    access(all) let market: String
    access(all) let holder: Address
    access(all) let subject: String
    /// The uuid of the listing or the bid, by which a list is paged.
    access(all) let rank: UInt64

    init(_ collectionType: Type, holder: Address, subject: String, rank: UInt64) {
        self.market = collectionType.contractName ?? ""
        self.holder = holder
        self.subject = subject
        self.rank = rank
    }
}
