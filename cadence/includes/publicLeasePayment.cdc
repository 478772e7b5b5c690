import "FungibleToken"
import "FlowToken"

#include("publicAgreedPrice")

/// The signer's FLOW, if it covers a price that they agreed to.
access(all) fun borrowFlowFor(
    _ signer: auth(BorrowValue) &Account,
    price: UFix64,
    maxAmount: UFix64
): auth(FungibleToken.Withdraw) &FlowToken.Vault {
    checkAgreed(price, maxAmount: maxAmount)
    let flow = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        ?? panic("INSUFFICIENT_FUNDS: \(signer.address) holds no FLOW")
    if price > flow.balance {
        panic("INSUFFICIENT_FUNDS: the price is \(price), and the vault holds \(flow.balance)")
    }
    return flow
}

access(all) fun takeFlow(_ amount: UFix64, from: auth(FungibleToken.Withdraw) &FlowToken.Vault): @FlowToken.Vault {
    return <-(from.withdraw(amount: amount) as! @FlowToken.Vault)
}
