import "FungibleToken"
import "NonFungibleToken"

access(all) struct Stored {
    access(all) let path: StoragePath
    access(all) let type: String
    /// Set for a vault.
    access(all) let balance: UFix64?

    view init(path: StoragePath, type: String, balance: UFix64?) {
        self.path = path
        self.type = type
        self.balance = balance
    }
}

/// The vaults or the NFT collections in an account. It runs nobody else's code, so none can make it fail.
access(all) fun main(address: Address, vaults: Bool): [Stored] {
    let account = getAuthAccount<auth(BorrowValue) &Account>(address)
    let wanted = vaults ? Type<@{FungibleToken.Vault}>() : Type<@{NonFungibleToken.Collection}>()
    let found: [Stored] = []
    // This passes over values whose contract no longer compiles.
    account.storage.forEachStored(fun (path: StoragePath, type: Type): Bool {
        if type.isSubtype(of: wanted) && !type.isRecovered {
            let balance = vaults ? account.storage.borrow<&{FungibleToken.Vault}>(from: path)?.balance : nil
            found.append(Stored(path: path, type: type.identifier, balance: balance))
        }
        return true
    })
    return found
}
