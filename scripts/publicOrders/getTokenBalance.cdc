import "FungibleToken"
#include("publicResolve")
#include("publicTradeToken")

/// What a user holds of a registered token. Zero without a vault, as for a Dapper user's DUC.
access(all) fun main(user: String, token: String): UFix64 {
    let info = tradedToken(token)
    let storage = getAuthAccount<auth(BorrowValue) &Account>(resolveUser(user)).storage
    let vault = storage.type(at: info.vaultPath) == info.type
        ? storage.borrow<&{FungibleToken.Balance}>(from: info.vaultPath)
        : nil
    return vault?.balance ?? 0.0
}
