import "FindMarket"

#include("publicTrade")

/// Nil unless it is that market's own collection: anyone can write another with the same interface.
access(all) fun nftOrdersOf(_ holder: Address, _ market: String): &{FindMarket.SaleItemCollectionPublic}? {
    let type = typeIn(market, "SaleItemCollection")
    let orders = getAccount(holder).capabilities
        .borrow<&{FindMarket.SaleItemCollectionPublic}>(FindMarket.getPublicPath(type, name: "find"))
    return orders?.getType() == type ? orders : nil
}

access(all) fun nftOrderIn(_ orders: &{FindMarket.SaleItemCollectionPublic}?, _ uuid: UInt64): &{FindMarket.SaleItem}? {
    return orders?.containsId(uuid) == true ? orders?.borrowSaleItem(uuid) ?? nil : nil
}

/// The listing that an order's id stands for. Nil also if another has taken its place.
access(all) fun findNftOrder(
    _ market: String,
    holder: Address,
    uuid: UInt64,
    offerer: Address?,
    mark: String
): &{FindMarket.SaleItem}? {
    if let order = nftOrderIn(nftOrdersOf(holder, market), uuid) {
        let token = order.getFtType()
        if isSameOrder(offerer: offerer, mark: mark, buyer: order.getBuyer(), token: token, serial: order.uuid) {
            return order
        }
    }
    return nil
}

access(all) fun whyNftOrderIsDead(_ order: &{FindMarket.SaleItem}): String? {
    if !order.checkPointer() {
        return "assetGone"
    }
    if order.checkSoulBound() {
        return "assetLocked"
    }
    if !order.validateRoyalties() {
        return "royaltiesChanged"
    }
    if hasLapsed(status: order.getSaleType(), validUntil: order.getValidUntil(), buyer: order.getBuyer()) {
        return "expired"
    }
    return haltOf(order.getType(), asset: order.getItemType(), token: order.getFtType(), seller: order.getSeller())
}
