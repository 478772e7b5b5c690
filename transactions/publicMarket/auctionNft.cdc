import "FindMarketAuctionEscrow"
import "FindMarketAuctionSoft"

#include("publicNftAuctionEnd")
#include("publicNftOrder")
#include("publicNftPointer")
#include("publicNftType")
#include("publicOffersWelcome")
#include("publicTradeOpening")
#include("publicTradeWallet")

/// Auctions an NFT, in place of an earlier auction of it that has no bid. Only an escrowed one has `startsAt`.
transaction(
    nftType: String,
    nftId: UInt64,
    escrowed: Bool,
    startsAt: UFix64?,
    token: String,
    startPrice: UFix64,
    reservePrice: UFix64,
    minIncrement: UFix64,
    duration: UInt32,
    extension: UInt32,
    validUntil: UFix64?,
    validFor: UInt32?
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
        let market = escrowed ? "FindMarketAuctionEscrow" : "FindMarketAuctionSoft"
        let type = nftTypeOf(nftType)
        let currency = tradedToken(token).type
        checkOpening(market, asset: type, token: currency, price: startPrice, seller: signer.address, buyer: nil)
        checkTerms(
            start: startPrice,
            reserve: reservePrice,
            increment: minIncrement,
            duration: duration,
            extension: extension
        )
        setUpWallet(signer, currency)
        welcomeOffers(signer)
        let pointer = ownNft(signer, type, id: nftId)
        let expiry = startsAt == nil ? expiryOf(validUntil, validFor) : nil
        if let earlier = nftOrderIn(nftOrdersOf(signer.address, market), pointer.getUUID()) {
            if earlier.getBuyer() != nil || !endNftAuction(signer, earlier) {
                panic("ORDER_EXISTS: an auction of this NFT has a bid. Cancel it first")
            }
        }
        if escrowed {
            let path = setUpMarket(
                signer,
                Type<@FindMarketAuctionEscrow.SaleItemCollection>(),
                FindMarketAuctionEscrow.createEmptySaleItemCollection
            )
            let orders = signer.storage.borrow<
                auth(FindMarketAuctionEscrow.Seller) &FindMarketAuctionEscrow.SaleItemCollection
            >(from: path) ?? notSetUp(path)
            orders.listForAuction(
                pointer: pointer,
                vaultType: currency,
                auctionStartPrice: startPrice,
                auctionReservePrice: reservePrice,
                auctionDuration: UFix64(duration),
                auctionExtensionOnLateBid: UFix64(extension),
                minimumBidIncrement: minIncrement,
                auctionStartTime: startsAt,
                auctionValidUntil: expiry,
                saleItemExtraField: {}
            )
        } else {
            let path = setUpMarket(
                signer,
                Type<@FindMarketAuctionSoft.SaleItemCollection>(),
                FindMarketAuctionSoft.createEmptySaleItemCollection
            )
            let orders = signer.storage.borrow<
                auth(FindMarketAuctionSoft.Seller) &FindMarketAuctionSoft.SaleItemCollection
            >(from: path) ?? notSetUp(path)
            orders.listForAuction(
                pointer: pointer,
                vaultType: currency,
                auctionStartPrice: startPrice,
                auctionReservePrice: reservePrice,
                auctionDuration: UFix64(duration),
                auctionExtensionOnLateBid: UFix64(extension),
                minimumBidIncrement: minIncrement,
                auctionValidUntil: expiry,
                saleItemExtraField: {}
            )
        }
    }
}
