/// What the stand-ins for the first NFTStorefront and for Flowty share. A test puts listings in as it wants them.
access(all) contract ListingShelf {
    access(all) resource interface Shelf {
        access(all) let terms: [AnyStruct]

        access(all) fun put(_ details: AnyStruct) {
            self.terms.append(details)
        }

        access(all) view fun getListingIDs(): [UInt64] {
            var ids: [UInt64] = []
            while ids.length < self.terms.length {
                ids = ids.concat([UInt64(ids.length)])
            }
            return ids
        }
    }
}
