import "FungibleToken"
import "FIND"
import "FindLeaseMarket"
import "FindLeaseMarketAuctionSoft"
import "FindLeaseMarketDirectOfferSoft"
import "FindLeaseMarketSale"
import "FindMarket"

#include("publicAccount")
#include("publicNameOrder")
#include("publicTradeBuying")
#include("publicTradePayment")

/// Buys a sale, or pays for a soft auction won or a soft offer accepted, and gives the price.
access(all) fun buyName(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ order: &{FindLeaseMarket.SaleItem},
    from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault},
    maxAmount: UFix64
): UFix64 {
    let name = order.getLeaseName()
    let market = order.getType().contractName ?? ""
    let holder = order.owner?.address ?? notOpen()
    let reason = whyNameOrderIsDead(order)
    let status = order.getSaleType()
    let buyer = order.getBuyer()
    checkPurchase(market, payer: signer.address, holder: holder, buyer: buyer, status: status, deadReason: reason)
    let price = order.getBalance()
    let payment <- takePayment(from, token: order.getFtType(), amount: price, maxAmount: maxAmount)
    let leases = setUpLeases(signer)

    // A sale from when the signer last held the name would come back to life, at its old price.
    let ownSales = signer.storage.borrow<auth(FindLeaseMarketSale.Seller) &FindLeaseMarketSale.SaleItemCollection>(
        from: FindMarket.getStoragePath(Type<@FindLeaseMarketSale.SaleItemCollection>(), name: "find")
    )
    if ownSales?.containsNameSale(name) == true {
        ownSales?.delist(name)
    }

    if market == "FindLeaseMarketSale" {
        let sales = nameOrdersOf(holder, market) as? &FindLeaseMarketSale.SaleItemCollection ?? notOpen()
        sales.buy(name: name, vault: <-payment, to: signer.address)
    } else {
        let path = FindMarket.getStoragePath(typeIn(market, "MarketBidCollection"), name: "find")
        if market == "FindLeaseMarketAuctionSoft" {
            let bids = signer.storage.borrow<
                auth(FindLeaseMarketAuctionSoft.Buyer) &FindLeaseMarketAuctionSoft.MarketBidCollection
            >(from: path) ?? notSetUp(path)
            bids.fulfillAuction(name: name, vault: <-payment)
        } else {
            let bids = signer.storage.borrow<
                auth(FindLeaseMarketDirectOfferSoft.Buyer) &FindLeaseMarketDirectOfferSoft.MarketBidCollection
            >(from: path) ?? notSetUp(path)
            bids.fulfillDirectOffer(name: name, vault: <-payment)
        }
    }
    if FIND.lookupAddress(name) != signer.address || leases.getLease(name) == nil {
        panic("WRONG_ASSET: \(name) did not arrive")
    }
    return price
}
