import "FindMarketAuctionEscrow"
import "FindMarketDirectOfferEscrow"

#include("publicNftBidding")
#include("publicNftReceiver")
#include("publicTradePayment")
#include("publicTradeVault")
#include("publicTradeWallet")

/// Bids in an NFT's escrowed auction, or raises the signer's own such bid or offer. `amount` is the whole of it.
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
        setUpWallet(signer, token)
        let escrow <- takePayment(vaultOf(signer, token), token: token, amount: more, maxAmount: amount)
        if market == "FindMarketAuctionEscrow" {
            let path = setUpBids(
                signer,
                Type<@FindMarketAuctionEscrow.MarketBidCollection>(),
                FindMarketAuctionEscrow.createEmptyMarketBidCollection
            )
            let bids = signer.storage.borrow<
                auth(FindMarketAuctionEscrow.Buyer) &FindMarketAuctionEscrow.MarketBidCollection
            >(from: path) ?? notSetUp(path)
            if isRaise {
                bids.increaseBid(id: uuid, vault: <-escrow)
            } else {
                bids.bid(item: item, vault: <-escrow, nftCap: receiver, bidExtraField: {})
            }
        } else {
            let path = setUpBids(
                signer,
                Type<@FindMarketDirectOfferEscrow.MarketBidCollection>(),
                FindMarketDirectOfferEscrow.createEmptyMarketBidCollection
            )
            let bids = signer.storage.borrow<
                auth(FindMarketDirectOfferEscrow.Buyer) &FindMarketDirectOfferEscrow.MarketBidCollection
            >(from: path) ?? notSetUp(path)
            bids.increaseBid(id: uuid, vault: <-escrow)
        }
    }
}
