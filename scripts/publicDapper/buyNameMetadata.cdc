#include("publicAgreedPrice")
#include("publicNameMetadata")
#include("publicNameOrder")

/// What Dapper shows for `publicDapper/buyName`.
access(all) fun main(
    holder: Address,
    market: String,
    name: String,
    offerer: Address?,
    mark: String,
    maxAmount: UFix64
): PurchaseData {
    let order = findNameOrder(market, holder: holder, name: name, offerer: offerer, mark: mark) ?? notOpen()
    assertAlive(whyNameOrderIsDead(order))
    let price = order.getBalance()
    checkAgreed(price, maxAmount: maxAmount)
    return describeName(name, amount: price, description: "Buys this name from \(holder).")
}
