import "FindViews"

#include("publicNftOrder")
#include("publicNftShown")
#include("publicNftType")
#include("publicResolve")
#include("publicTradeOffering")
#include("publicTradeOpening")

/// The NFT that `holder` has, if the market takes this offer for it.
access(all) fun nftOpenTo(
    _ amount: UFix64,
    token: Type,
    market: String,
    nftType: String,
    nftId: UInt64,
    holder: String,
    buyer: Address
): FindViews.ViewReadPointer {
    let seller = resolveUser(holder)
    let type = nftTypeOf(nftType)
    checkOpening(market, asset: type, token: token, price: amount, seller: seller, buyer: buyer)
    let item = shownNft(type, id: nftId, holder: seller)
    if let rival = nftOrderIn(nftOrdersOf(seller, market) ?? takesNoOffers(seller), item.getUUID()) {
        let isOwn = rival.getBuyer() == buyer
        checkTakeOver(amount, isOwn: isOwn, status: rival.getSaleType(), standing: rival.getBalance())
    }
    return item
}
