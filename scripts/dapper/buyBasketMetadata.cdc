import "FindOrders"

#include("forwardedOrderMetadata")

/// What Dapper shows for `dapper/buyBasket`: the first order that is still for sale, and the price of them all.
access(all) fun main(merchant: Address, orderIds: [UInt64], token: String, maxAmount: UFix64): PurchaseData {
    let counted: {UInt64: Bool} = {}
    let names: [String] = []
    var first: &FindOrders.Order? = nil
    var amount = 0.0
    for id in orderIds {
        if let order = FindOrders.findOrder(id) {
            if counted.insert(key: id, true) == nil && order.getDeadReason(checkAsset: true) == nil {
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
