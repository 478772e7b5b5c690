import "FindMarket"
import "FindMarketDirectOfferEscrow"
import "FindMarketDirectOfferSoft"

#include("publicNftOrder")
#include("publicNftPointer")
#include("publicTradeSelling")
#include("publicTradeWallet")

/// Accepts an offer for the signer's NFT, if it leaves them `minAmount`. An escrowed one is sold at once.
transaction(
    market: String,
    holder: Address,
    uuid: UInt64,
    offerer: Address?,
    mark: String,
    nftId: UInt64?,
    minAmount: UFix64
) {
    prepare(signer: auth(
        BorrowValue,
        CopyValue,
        LoadValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        let order = findNftOrder(market, holder: holder, uuid: uuid, offerer: offerer, mark: mark) ?? notOpen()
        let reason = whyNftOrderIsDead(order)
        checkAcceptance(market, isHolder: holder == signer.address, status: order.getSaleType(), deadReason: reason)
        let pointer = ownNft(signer, order.getItemType(), id: nftId ?? order.getItemID())
        assert(pointer.getUUID() == uuid, message: "WRONG_ASSET: the offer is for another NFT")
        let price = order.getBalance()
        var proceeds = afterCuts(price, listing: order.getType(), asset: order.getItemType(), token: order.getFtType())
        for royalty in pointer.getRoyalty().getRoyalties() {
            proceeds = proceeds.saturatingSubtract(price * royalty.cut)
        }
        checkProceeds(proceeds, minAmount: minAmount)
        setUpWallet(signer, order.getFtType())

        let path = FindMarket.getStoragePath(typeIn(market, "SaleItemCollection"), name: "find")
        if market == "FindMarketDirectOfferEscrow" {
            let orders = signer.storage.borrow<
                auth(FindMarketDirectOfferEscrow.Seller) &FindMarketDirectOfferEscrow.SaleItemCollection
            >(from: path) ?? notSetUp(path)
            orders.acceptDirectOffer(pointer)
        } else {
            let orders = signer.storage.borrow<
                auth(FindMarketDirectOfferSoft.Seller) &FindMarketDirectOfferSoft.SaleItemCollection
            >(from: path) ?? notSetUp(path)
            orders.acceptOffer(pointer)
        }
    }
}
