import "FungibleToken"
import "NonFungibleToken"
import "FindMarket"
import "FindMarketAuctionSoft"
import "FindMarketDirectOfferSoft"
import "FindMarketSale"

#include("publicNftOrder")
#include("publicNftReceiver")
#include("publicTradeBuying")
#include("publicTradePayment")

/// Buys a sale, or pays for a soft auction won or a soft offer accepted, and gives the price.
access(all) fun buyNft(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ order: &{FindMarket.SaleItem},
    from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault},
    maxAmount: UFix64
): UFix64 {
    let market = order.getType().contractName ?? ""
    let holder = order.owner?.address ?? notOpen()
    checkPurchase(
        market,
        payer: signer.address,
        holder: holder,
        buyer: order.getBuyer(),
        status: order.getSaleType(),
        deadReason: whyNftOrderIsDead(order)
    )
    let uuid = order.getId()
    let id = order.getItemID()
    let type = order.getItemType()
    let price = order.getBalance()
    let payment <- takePayment(from, token: order.getFtType(), amount: price, maxAmount: maxAmount)
    let _ = setUpProfile(signer)
    let receiver = setUpCollection(signer, type)

    // A sale from when the signer last had the NFT would come back to life, at its old price.
    let ownSales = signer.storage.borrow<auth(FindMarketSale.Seller) &FindMarketSale.SaleItemCollection>(
        from: FindMarket.getStoragePath(Type<@FindMarketSale.SaleItemCollection>(), name: "find")
    )
    if ownSales?.containsId(uuid) == true {
        ownSales?.delist(uuid)
    }

    if market == "FindMarketSale" {
        let sales = nftOrdersOf(holder, market) as? &FindMarketSale.SaleItemCollection ?? notOpen()
        sales.buy(id: uuid, vault: <-payment, nftCap: receiver)
    } else {
        let path = FindMarket.getStoragePath(typeIn(market, "MarketBidCollection"), name: "find")
        if market == "FindMarketAuctionSoft" {
            let bids = signer.storage
                .borrow<auth(FindMarketAuctionSoft.Buyer) &FindMarketAuctionSoft.MarketBidCollection>(from: path)
                ?? notSetUp(path)
            bids.fulfillAuction(id: uuid, vault: <-payment)
        } else {
            let bids = signer.storage.borrow<
                auth(FindMarketDirectOfferSoft.Buyer) &FindMarketDirectOfferSoft.MarketBidCollection
            >(from: path) ?? notSetUp(path)
            bids.fulfillDirectOffer(id: uuid, vault: <-payment)
        }
    }
    // A sale hands over whatever the seller's collection gives for the id.
    let own = signer.storage.borrow<&{NonFungibleToken.Collection}>(from: placeOf(type).storagePath)
    assert((own?.borrowNFT(id) ?? nil)?.uuid == uuid, message: "WRONG_ASSET: the NFT that was listed did not arrive")
    return price
}
