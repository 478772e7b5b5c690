import "FIND"
import "FindLeaseMarket"
import "FindMarket"

#include("publicTrade")

/// Nil unless it is that market's own collection: anyone can write another with the same interface.
access(all) fun nameOrdersOf(_ holder: Address, _ market: String): &{FindLeaseMarket.SaleItemCollectionPublic}? {
    let type = typeIn(market, "SaleItemCollection")
    let orders = getAccount(holder).capabilities
        .borrow<&{FindLeaseMarket.SaleItemCollectionPublic}>(FindMarket.getPublicPath(type, name: "find"))
    return orders?.getType() == type ? orders : nil
}

access(all) fun nameOrderIn(
    _ orders: &{FindLeaseMarket.SaleItemCollectionPublic}?,
    _ name: String
): &{FindLeaseMarket.SaleItem}? {
    return orders?.containsNameSale(name) == true ? orders?.borrowSaleItem(name) : nil
}

/// The listing that an order's id stands for. Nil also if another has taken its place.
access(all) fun findNameOrder(
    _ market: String,
    holder: Address,
    name: String,
    offerer: Address?,
    mark: String
): &{FindLeaseMarket.SaleItem}? {
    if let order = nameOrderIn(nameOrdersOf(holder, market), name) {
        let token = order.getFtType()
        if isSameOrder(offerer: offerer, mark: mark, buyer: order.getBuyer(), token: token, serial: order.uuid) {
            return order
        }
    }
    return nil
}

/// The holder of a name that can be traded.
access(all) fun sellerOfName(_ name: String): Address {
    let status = FIND.status(name)
    assert(status.status != FIND.LeaseStatus.LOCKED, message: "NAME_LOCKED: \(name) has expired. Renew it first")
    return (status.status == FIND.LeaseStatus.TAKEN ? status.owner : nil)
        ?? panic("NAME_NOT_REGISTERED: nobody holds \(name)")
}

access(all) fun whyNameOrderIsDead(_ order: &{FindLeaseMarket.SaleItem}): String? {
    // The contracts take a lapsed lease for valid again once anyone has registered its name.
    let held = FIND.status(order.getLeaseName())
    if held.owner != order.owner?.address || held.status == FIND.LeaseStatus.FREE {
        return "assetGone"
    }
    if !order.checkPointer() {
        return held.status == FIND.LeaseStatus.LOCKED ? "assetLocked" : "assetGone"
    }
    return hasLapsed(status: order.getSaleType(), validUntil: order.getValidUntil(), buyer: order.getBuyer())
        ? "expired"
        : haltOf(order.getType(), asset: order.getItemType(), token: order.getFtType(), seller: order.getSeller())
}
