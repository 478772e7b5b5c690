import "FungibleToken"
import "FindForwarding"
import "FindMarket"
import "FindMarketSale"
import "FindOrders"

#include("forwardedPayee")
#include("forwardedOrder")

/// Buys direct sales in DUC or FUT, for at most `maxAmount` in all.
/// It passes over those that are gone or dead, or whose seller cannot be paid.
transaction(merchant: Address, orderIds: [UInt64], token: String, maxAmount: UFix64) {
    let vault: &{FungibleToken.Vault}
    let balanceBefore: UFix64

    prepare(dapper: auth(BorrowValue) &Account, signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        FindMarket.Buy
    ) &Account) {
        checkPayee(merchant, actual: FindForwarding.getMerchant())
        let from = borrowDapperVault(dapper, token: token)
        self.vault = from
        self.balanceBefore = from.balance
        let rent = borrowSpareFlow(signer)
        var budget = maxAmount
        for id in orderIds {
            if let order = FindOrders.findOrder(id) {
                if order.getDeadReason(checkAsset: true) == nil {
                    let price = FindMarketSale.getPrice(order)
                    let passedOver = getPassedOver(order, buyer: signer.address, home: from)
                    // An order in another token is for the market to refuse.
                    if passedOver.contains(order.maker) && order.token == from.getType().identifier {
                        continue
                    }
                    FindForwarding.purchase(from: from, passOver: passedOver, action: fun () {
                        let nft <- FindMarketSale.buy(signer, id: id, from: from, maxAmount: budget, rent: rent)
                        keep(<-nft, by: signer)
                    })
                    budget = budget - price
                }
            }
        }
    }

    post {
        self.vault.balance == self.balanceBefore: "DAPPER_LEAKAGE: not all of the payment came back to Dapper"
    }
}
