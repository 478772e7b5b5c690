import "FindOrders"

/// Why the contracts take an order for dead. It runs the NFT's own code, but tries no withdrawal.
access(all) fun main(orderId: UInt64): String? {
    return FindOrders.findOrder(orderId)?.getDeadReason(checkAsset: true) ?? nil
}
