import "FungibleToken"
import "FlowToken"
import "FIND"
import "FTRegistry"

/// Sends tokens to a name or an address, with a tag and a message.
transaction(to: String, amount: UFix64, token: String, tag: String, message: String) {
    prepare(signer: auth(BorrowValue, FIND.Pay) &Account) {
        let currency = FTRegistry.borrowPlainToken(token)
        let from = signer.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: currency.vaultPath)
            ?? panic("INSUFFICIENT_FUNDS: \(signer.address) holds no \(currency.alias)")
        if from.balance < amount {
            panic("INSUFFICIENT_FUNDS: \(signer.address) holds \(from.balance) \(currency.alias), not \(amount)")
        }
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FIND.pay(signer, to: to, message: message, tag: tag, vault: <-from.withdraw(amount: amount), rent: rent)
    }
}
