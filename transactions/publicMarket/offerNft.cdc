import "FindMarketDirectOfferEscrow"
import "FindMarketDirectOfferSoft"

#include("publicNftOrder")
#include("publicNftReceiver")
#include("publicNftShown")
#include("publicNftType")
#include("publicResolve")
#include("publicTradeOffering")
#include("publicTradeOpening")
#include("publicTradeWallet")

/// Offers for the NFT that `holder` has, in place of the signer's earlier offer for it to any holder.
transaction(
    nftType: String,
    nftId: UInt64,
    holder: String,
    escrowed: Bool,
    token: String,
    amount: UFix64,
    validUntil: UFix64?,
    validFor: UInt32?
) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        let market = escrowed ? "FindMarketDirectOfferEscrow" : "FindMarketDirectOfferSoft"
        let seller = resolveUser(holder)
        let type = nftTypeOf(nftType)
        let currency = tradedToken(token).type
        let expiry = expiryOf(validUntil, validFor)
        checkOpening(market, asset: type, token: currency, price: amount, seller: seller, buyer: signer.address)
        let item = shownNft(type, id: nftId, holder: seller)
        let uuid = item.getUUID()
        if let rival = nftOrderIn(nftOrdersOf(seller, market) ?? takesNoOffers(seller), uuid) {
            let isOwn = rival.getBuyer() == signer.address
            checkTakeOver(amount, isOwn: isOwn, status: rival.getSaleType(), standing: rival.getBalance())
        }
        let receiver = setUpCollection(signer, type)
        if escrowed {
            setUpWallet(signer, currency)
            let path = setUpBids(
                signer,
                Type<@FindMarketDirectOfferEscrow.MarketBidCollection>(),
                FindMarketDirectOfferEscrow.createEmptyMarketBidCollection
            )
            let bids = signer.storage.borrow<
                auth(FindMarketDirectOfferEscrow.Buyer) &FindMarketDirectOfferEscrow.MarketBidCollection
            >(from: path) ?? notSetUp(path)
            if bids.containsId(uuid) {
                bids.cancelBid(uuid)
            }
            bids.bid(
                item: item,
                vault: <-takePayment(vaultOf(signer, currency), token: currency, amount: amount, maxAmount: amount),
                nftCap: receiver,
                validUntil: expiry,
                saleItemExtraField: {},
                bidExtraField: {}
            )
        } else {
            let _ = setUpProfile(signer)
            let path = setUpBids(
                signer,
                Type<@FindMarketDirectOfferSoft.MarketBidCollection>(),
                FindMarketDirectOfferSoft.createEmptyMarketBidCollection
            )
            let bids = signer.storage.borrow<
                auth(FindMarketDirectOfferSoft.Buyer) &FindMarketDirectOfferSoft.MarketBidCollection
            >(from: path) ?? notSetUp(path)
            if bids.containsId(uuid) {
                bids.cancelBid(uuid)
            }
            bids.bid(
                item: item,
                amount: amount,
                vaultType: currency,
                nftCap: receiver,
                validUntil: expiry,
                saleItemExtraField: {},
                bidExtraField: {}
            )
        }
    }
}
