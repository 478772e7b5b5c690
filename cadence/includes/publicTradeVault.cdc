import "FungibleToken"

#include("publicTradeToken")

access(all) fun vaultOf(
    _ signer: auth(BorrowValue) &Account,
    _ token: Type
): auth(FungibleToken.Withdraw) &{FungibleToken.Vault} {
    let info = tradedToken(token.identifier)
    return signer.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: info.vaultPath)
        ?? panic("INSUFFICIENT_FUNDS: \(signer.address) holds no \(info.alias)")
}
