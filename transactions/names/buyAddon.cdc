import "FungibleToken"
import "FlowToken"
import "FIND"
import "FTRegistry"

/// Buys an add-on for one of the signer's names.
transaction(name: String, addon: String, token: String, maxAmount: UFix64) {
    prepare(signer: auth(BorrowValue, FIND.Pay) &Account) {
        let currency = FTRegistry.borrowToken(token)
        let from = signer.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: currency.vaultPath)
            ?? panic("INSUFFICIENT_FUNDS: \(signer.address) holds no \(currency.alias)")
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FIND.buyAddon(signer, name: name, addon: addon, from: from, maxAmount: maxAmount, rent: rent)
    }
}
