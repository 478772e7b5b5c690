import "FindLeaseMarketDirectOfferSoft"
import "FindMarket"

#include("publicNamePointer")
#include("publicTradeSelling")
#include("publicTradeWallet")

/// Accepts a soft offer for the signer's name, if it would leave them `minAmount`.
transaction(market: String, holder: Address, name: String, offerer: Address?, mark: String, minAmount: UFix64) {
    prepare(signer: auth(
        BorrowValue,
        CopyValue,
        LoadValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        let order = findNameOrder(market, holder: holder, name: name, offerer: offerer, mark: mark) ?? notOpen()
        let reason = whyNameOrderIsDead(order)
        checkAcceptance(market, isHolder: holder == signer.address, status: order.getSaleType(), deadReason: reason)
        let token = order.getFtType()
        let proceeds = afterCuts(order.getBalance(), listing: order.getType(), asset: order.getItemType(), token: token)
        checkProceeds(proceeds, minAmount: minAmount)
        setUpWallet(signer, token)
        let path = FindMarket.getStoragePath(typeIn(market, "SaleItemCollection"), name: "find")
        let orders = signer.storage.borrow<
            auth(FindLeaseMarketDirectOfferSoft.Seller) &FindLeaseMarketDirectOfferSoft.SaleItemCollection
        >(from: path) ?? notSetUp(path)
        orders.acceptOffer(ownName(signer, name))
    }
}
