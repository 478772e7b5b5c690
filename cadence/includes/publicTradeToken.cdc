import "FungibleToken"
import "FTRegistry"

/// By alias or by the identifier of its vault's type.
access(all) fun tradedToken(_ token: String): FTRegistry.FTInfo {
    return FTRegistry.getFTInfo(token)
        ?? FTRegistry.getFTInfo(token == "FLOW" ? "Flow" : "")
        ?? panic("TOKEN_UNKNOWN: the public .find has no token \(token)")
}

access(all) fun vaultOf(
    _ signer: auth(BorrowValue) &Account,
    _ token: Type
): auth(FungibleToken.Withdraw) &{FungibleToken.Vault} {
    let info = tradedToken(token.identifier)
    return signer.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: info.vaultPath)
        ?? panic("INSUFFICIENT_FUNDS: \(signer.address) holds no \(info.alias)")
}

/// The contracts check neither a bid's token nor the amount of a soft payment, so all money leaves through here.
access(all) fun takePayment(
    _ from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault},
    token: Type,
    amount: UFix64,
    maxAmount: UFix64
): @{FungibleToken.Vault} {
    pre {
        from.getType() == token: "TOKEN_MISMATCH: the order is paid in \(token.identifier)"
        amount <= maxAmount: "PRICE_ABOVE_MAX: the price is \(amount), above the maxAmount of \(maxAmount)"
        amount <= from.balance: "INSUFFICIENT_FUNDS: the price is \(amount), and the vault holds \(from.balance)"
    }
    return <-from.withdraw(amount: amount)
}
