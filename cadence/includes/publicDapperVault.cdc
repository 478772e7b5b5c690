import "FungibleToken"
import "DapperUtilityCoin"
import "FlowUtilityToken"

access(all) fun dapperVaultOf(
    _ dapper: auth(BorrowValue) &Account,
    _ token: Type
): auth(FungibleToken.Withdraw) &{FungibleToken.Vault} {
    let paths = {
        Type<@DapperUtilityCoin.Vault>(): /storage/dapperUtilityCoinVault,
        Type<@FlowUtilityToken.Vault>(): /storage/flowUtilityTokenVault
    }
    let path = paths[token] ?? panic("TOKEN_MISMATCH: Dapper pays in DUC or FUT, not in \(token.identifier)")
    // Some of Dapper's users keep a forwarder at that path.
    let isVault = dapper.storage.type(at: path) == token
    return (isVault ? dapper.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: path) : nil)
        ?? panic("NO_VAULT: \(dapper.address) holds no \(token.identifier), so it is not Dapper's account")
}
