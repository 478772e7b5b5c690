import "FindOrders"

#include("forwardedOrderMetadata")

/// What Dapper shows for `dapper/buy`. `id` is the order's.
access(all) fun main(seller: Address, orderId: UInt64, maxAmount: UFix64): PurchaseData {
    let order = FindOrders.borrowOrder(orderId)
    return PurchaseData(id: orderId, amount: getPrice(order), display: getDisplay(order), description: nil)
}
