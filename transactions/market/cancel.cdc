import "FungibleToken"
import "FlowToken"
import "FindMarket"

/// Delists or retracts the signer's orders, or rejects offers for their assets.
transaction(orderIds: [UInt64]) {
    prepare(signer: auth(BorrowValue, FindMarket.Close) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        for id in orderIds {
            FindMarket.cancel(signer, id: id, rent: rent)
        }
    }
}
