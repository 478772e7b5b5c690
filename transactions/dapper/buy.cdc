import "FungibleToken"
import "FindForwarding"
import "FindMarket"
import "FindMarketAuction"
import "FindMarketOffer"
import "FindMarketSale"
import "FindOrders"

#include("forwardedPayee")
#include("forwardedOrder")

/// Pays in DUC or FUT for a direct sale, a soft auction that the signer has won, or their soft offer that was accepted.
transaction(seller: Address, orderId: UInt64, maxAmount: UFix64) {
    let vault: &{FungibleToken.Vault}
    let balanceBefore: UFix64

    prepare(dapper: auth(BorrowValue) &Account, signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        FindMarket.Buy
    ) &Account) {
        let order = FindOrders.borrowOrder(orderId)
        // An offer on a collection has no seller until it is accepted, which paying for it then says.
        checkPayee(seller, actual: order.getSeller() ?? seller)
        let from = borrowDapperVault(dapper, token: order.token)
        self.vault = from
        self.balanceBefore = from.balance
        let rent = borrowSpareFlow(signer)
        var pay = FindMarketSale.buy
        switch order.way {
            case "auctionSoft":
                pay = FindMarketAuction.pay
            case "offerSoft":
                pay = FindMarketOffer.pay
        }
        let passedOver = getPassedOver(order, buyer: signer.address, home: from)
        FindForwarding.purchase(from: from, passOver: passedOver, action: fun () {
            keep(<-pay(signer, orderId, from, maxAmount, rent), by: signer)
        })
    }

    post {
        self.vault.balance == self.balanceBefore: "DAPPER_LEAKAGE: not all of the payment came back to Dapper"
    }
}
