#include("publicAgreedPrice")
#include("publicNftOrder")
#include("purchaseData")

/// What Dapper shows for `publicDapper/buyNft`.
access(all) fun main(
    holder: Address,
    market: String,
    uuid: UInt64,
    offerer: Address?,
    mark: String,
    maxAmount: UFix64
): PurchaseData {
    let order = findNftOrder(market, holder: holder, uuid: uuid, offerer: offerer, mark: mark) ?? notOpen()
    assertAlive(whyNftOrderIsDead(order))
    let price = order.getBalance()
    checkAgreed(price, maxAmount: maxAmount)
    return PurchaseData(id: order.getItemID(), amount: price, display: order.getDisplay(), description: nil)
}
