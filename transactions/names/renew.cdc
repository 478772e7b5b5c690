import "FungibleToken"
import "FlowToken"
import "FIND"
import "FTRegistry"

/// Pays for more years of anyone's name.
transaction(name: String, years: UInt8, token: String, maxAmount: UFix64) {
    prepare(signer: auth(BorrowValue, FIND.Pay) &Account) {
        let currency = FTRegistry.borrowToken(token)
        let from = signer.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: currency.vaultPath)
            ?? panic("INSUFFICIENT_FUNDS: \(signer.address) holds no \(currency.alias)")
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FIND.renew(signer, name: name, years: years, from: from, maxAmount: maxAmount, rent: rent)
    }
}
