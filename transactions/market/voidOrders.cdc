import "FungibleToken"
import "FlowToken"
import "FindMarket"
import "FindOrders"

/// Closes dead orders, and refunds their escrow. It passes over those that are closed already.
transaction(orderIds: [UInt64]) {
    prepare(signer: auth(BorrowValue, FindMarket.Close) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        for id in orderIds {
            if FindOrders.findOrder(id) != nil {
                FindMarket.void(signer, id: id, rent: rent)
            }
        }
    }
}
