import "FindForwarding"
import "FindOrders"
import "FTRegistry"

#include("forwardedPayment")
#include("forwardedOrderMetadata")

/// What Dapper shows for `dapper/buyBasket`: the first order that is still for sale, and the price of them all.
access(all) fun main(merchant: Address, orderIds: [UInt64], token: String, maxAmount: UFix64): PurchaseData {
    let route = FindForwarding.findRoute(FTRegistry.borrowToken(token).type.identifier)
        ?? panic("TOKEN_NOT_ACCEPTED: \(token) is not a forwarded token")
    let counted: {UInt64: Bool} = {}
    let names: [String] = []
    var first: &FindOrders.Order? = nil
    var amount = 0.0
    for id in orderIds {
        if let order = FindOrders.findOrder(id) {
            let isLive = counted.insert(key: id, true) == nil && order.getDeadReason(checkAsset: true) == nil
            if isLive && !getAstray([order.maker], home: route.borrowHome()).contains(order.maker) {
                first = first ?? order
                names.append(getDisplay(order).name)
                amount = amount + getPrice(order)
            }
        }
    }
    let shown = first ?? panic("ORDER_NOT_FOUND: none of the orders is for sale")
    let description = String.join(names, separator: ", ")
    return PurchaseData(id: shown.id, amount: amount, display: getDisplay(shown), description: description)
}
