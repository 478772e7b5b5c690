import "NonFungibleToken"

/// The ids in one collection. The standard has no way to ask for a part of them.
access(all) fun main(address: Address, path: String): [UInt64] {
    let account = getAuthAccount<auth(BorrowValue) &Account>(address)
    if let collection = account.storage
        .borrow<&{NonFungibleToken.Collection}>(from: StoragePath(identifier: path) ?? /storage/none)
    {
        let ids = collection.getIDs()
        // A collection that does not write `getIDs` inherits one that lists nothing.
        return ids.length > 0 ? ids : *collection.ownedNFTs.keys
    }
    return []
}
