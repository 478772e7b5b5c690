import "FungibleToken"
import "FindMarketAuctionEscrow"

#include("publicNftOrder")
#include("publicTradeSelling")
#include("publicTradeToken")

/// Completes an escrowed auction that has ended with a winner.
transaction(holder: Address, uuid: UInt64, mark: String) {
    prepare(signer: &Account) {
        let market = "FindMarketAuctionEscrow"
        let order = findNftOrder(market, holder: holder, uuid: uuid, offerer: nil, mark: mark) ?? notOpen()
        assert(order.getSaleType().contains("finished"), message: "AUCTION_NOT_ENDED: the auction has not ended")
        assertAlive(whyNftOrderIsDead(order))
        let token = order.getFtType()
        let price = order.getBalance()
        let proceeds = afterCuts(price, listing: order.getType(), asset: order.getItemType(), token: token)
            .saturatingSubtract(price * order.getTotalRoyalties())

        // The contract takes a bid in any token and does not say which, so only the seller's vault can tell. A seller
        // could have their proceeds go elsewhere, which must not keep a winner from settling.
        let watched = signer.address == order.getBuyer()
            ? nil
            : getAccount(order.getSeller()).capabilities
                .borrow<&{FungibleToken.Vault}>(tradedToken(token.identifier).receiverPath)
        let opening = watched?.balance ?? 0.0
        let auctions = nftOrdersOf(holder, market) as? &FindMarketAuctionEscrow.SaleItemCollection ?? notOpen()
        auctions.fulfillAuction(uuid)
        if (watched?.balance ?? UFix64.max) < opening + proceeds {
            panic("TOKEN_MISMATCH: the seller's vault would not get \(proceeds). The bid may be in another token")
        }
    }
}
