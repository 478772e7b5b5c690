import "NonFungibleToken"

/// The ids in one collection. The standard has no way to ask for a part of them.
access(all) fun main(address: Address, path: String): [UInt64] {
    let account = getAuthAccount<auth(BorrowValue) &Account>(address)
    return account.storage
        .borrow<&{NonFungibleToken.Collection}>(from: StoragePath(identifier: path) ?? /storage/none)
        ?.getIDs() ?? []
}
