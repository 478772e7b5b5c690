import "FungibleToken"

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
