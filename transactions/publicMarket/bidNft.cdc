import "FungibleToken"
import "FindMarketAuctionEscrow"
import "FindMarketAuctionSoft"
import "FindMarketDirectOfferEscrow"
import "FindMarketDirectOfferSoft"

#include("publicNftOrder")
#include("publicNftReceiver")
#include("publicNftShown")
#include("publicTradeBidding")
#include("publicTradeWallet")

/// Bids in an NFT's auction, or raises the signer's own bid or offer. `amount` is the whole of it.
transaction(market: String, holder: Address, uuid: UInt64, offerer: Address?, mark: String, amount: UFix64) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        let order = findNftOrder(market, holder: holder, uuid: uuid, offerer: offerer, mark: mark) ?? notOpen()
        let price = order.getBalance()
        let token = order.getFtType()
        let auction = order.getAuction()
        checkBid(
            market,
            amount: amount,
            bidder: signer.address,
            holder: holder,
            buyer: order.getBuyer(),
            status: order.getSaleType(),
            price: price,
            increment: (auction?.auctionEndsAt ?? nil) == nil ? nil : auction?.minimumBidIncrement,
            deadReason: whyNftOrderIsDead(order)
        )
        let isRaise = order.getBuyer() == signer.address
        let more = isRaise ? amount - price : amount
        // The contracts put a bid in the auction of whatever the holder shows under this id.
        let item = shownNft(order.getItemType(), id: order.getItemID(), holder: holder)
        assert(item.getUUID() == uuid, message: "WRONG_ASSET: \(holder) shows another NFT than the one listed")
        let receiver = setUpCollection(signer, order.getItemType())
        let _ = setUpProfile(signer)
        fun escrow(): @{FungibleToken.Vault} {
            setUpWallet(signer, token)
            return <-takePayment(vaultOf(signer, token), token: token, amount: more, maxAmount: amount)
        }

        switch market {
        case "FindMarketAuctionEscrow":
            let path = setUpBids(
                signer,
                Type<@FindMarketAuctionEscrow.MarketBidCollection>(),
                FindMarketAuctionEscrow.createEmptyMarketBidCollection
            )
            let bids = signer.storage.borrow<
                auth(FindMarketAuctionEscrow.Buyer) &FindMarketAuctionEscrow.MarketBidCollection
            >(from: path) ?? notSetUp(path)
            if isRaise {
                bids.increaseBid(id: uuid, vault: <-escrow())
            } else {
                bids.bid(item: item, vault: <-escrow(), nftCap: receiver, bidExtraField: {})
            }
        case "FindMarketAuctionSoft":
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
        case "FindMarketDirectOfferEscrow":
            let path = setUpBids(
                signer,
                Type<@FindMarketDirectOfferEscrow.MarketBidCollection>(),
                FindMarketDirectOfferEscrow.createEmptyMarketBidCollection
            )
            let bids = signer.storage.borrow<
                auth(FindMarketDirectOfferEscrow.Buyer) &FindMarketDirectOfferEscrow.MarketBidCollection
            >(from: path) ?? notSetUp(path)
            bids.increaseBid(id: uuid, vault: <-escrow())
        default:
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
