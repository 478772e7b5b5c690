import "FindMarketAuctionSoft"
import "FindMarketDirectOfferSoft"

#include("publicNftBidding")
#include("publicNftReceiver")

/// Bids in an NFT's soft auction, or raises the signer's own such bid or offer. `amount` is the whole of it.
transaction(market: String, holder: Address, uuid: UInt64, offerer: Address?, mark: String, amount: UFix64) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        let order = findNftOrder(market, holder: holder, uuid: uuid, offerer: offerer, mark: mark) ?? notOpen()
        let item = biddableNft(order, amount: amount, bidder: signer.address)
        let receiver = setUpCollection(signer, order.getItemType())
        let token = order.getFtType()
        let isRaise = order.getBuyer() == signer.address
        let more = isRaise ? amount - order.getBalance() : amount
        let _ = setUpProfile(signer)
        if market == "FindMarketAuctionSoft" {
            let path = setUpBids(
                signer,
                Type<@FindMarketAuctionSoft.MarketBidCollection>(),
                FindMarketAuctionSoft.createEmptyMarketBidCollection
            )
            let bids = signer.storage.borrow<
                auth(FindMarketAuctionSoft.Buyer) &FindMarketAuctionSoft.MarketBidCollection
            >(from: path) ?? notSetUp(path)
            if isRaise {
                bids.increaseBid(id: uuid, increaseBy: more)
            } else {
                bids.bid(item: item, amount: amount, vaultType: token, nftCap: receiver, bidExtraField: {})
            }
        } else {
            let path = setUpBids(
                signer,
                Type<@FindMarketDirectOfferSoft.MarketBidCollection>(),
                FindMarketDirectOfferSoft.createEmptyMarketBidCollection
            )
            let bids = signer.storage.borrow<
                auth(FindMarketDirectOfferSoft.Buyer) &FindMarketDirectOfferSoft.MarketBidCollection
            >(from: path) ?? notSetUp(path)
            bids.increaseBid(id: uuid, increaseBy: more)
        }
    }
}
