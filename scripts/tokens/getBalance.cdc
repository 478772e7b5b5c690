import "FungibleToken"
import "FIND"
import "FTRegistry"

/// What a user holds of a registered token. Zero if they have no vault for it.
access(all) fun main(user: String, token: String): UFix64 {
    let currency = FTRegistry.borrowToken(token)
    let account = getAuthAccount<auth(BorrowValue) &Account>(FIND.resolveOrPanic(user))
    if account.storage.type(at: currency.vaultPath) != currency.type {
        return 0.0
    }
    return account.storage.borrow<&{FungibleToken.Vault}>(from: currency.vaultPath)?.balance ?? 0.0
}
