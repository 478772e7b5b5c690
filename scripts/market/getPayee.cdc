import "FindOrders"

access(all) struct Payee {
    /// The identifier of the vault's type.
    access(all) let token: String
    /// Its maker, for an offer on a collection that nobody has accepted.
    access(all) let seller: Address

    view init(_ order: &FindOrders.Order) {
        self.token = order.token
        self.seller = order.getSeller() ?? order.maker
    }
}

/// Who an order pays, and in what. It runs none of the asset's code. Nil for an order that is not open.
access(all) fun main(orderId: UInt64): Payee? {
    if let order = FindOrders.findOrder(orderId) {
        return Payee(order)
    }
    return nil
}
