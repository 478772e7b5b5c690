import "FindLeaseMarket"
import "FindMarket"

access(all) fun findTenant(): &{FindMarket.TenantPublic} {
    return FindMarket.getTenant(FindMarket.getFindTenantAddress())
}

/// A user's own collection of this type. Anyone can publish a look-alike at its path.
access(all) fun shelfOf(_ user: Address, _ type: Type): &AnyResource? {
    let found = getAccount(user).capabilities.borrow<&AnyResource>(FindMarket.getPublicPath(type, name: "find"))
    return found?.getType() == type ? found : nil
}

access(all) fun nftSalesOf(_ user: Address, _ type: Type): &{FindMarket.SaleItemCollectionPublic}? {
    return shelfOf(user, type) as? &{FindMarket.SaleItemCollectionPublic}
}

access(all) fun nameSalesOf(_ user: Address, _ type: Type): &{FindLeaseMarket.SaleItemCollectionPublic}? {
    return shelfOf(user, type) as? &{FindLeaseMarket.SaleItemCollectionPublic}
}

access(all) fun salesTypeOf(_ market: String): Type {
    return CompositeType(Type<@FindMarket.Tenant>().identifier.replaceAll(
        of: "FindMarket.Tenant",
        with: "\(market).SaleItemCollection"
    )) ?? Type<Never>()
}

access(all) fun nftListing(_ market: String, holder: Address, uuid: UInt64): &{FindMarket.SaleItem}? {
    let sales = nftSalesOf(holder, salesTypeOf(market))
    return sales?.containsId(uuid) == true ? sales?.borrowSaleItem(uuid) ?? nil : nil
}

access(all) fun nameListing(_ market: String, holder: Address, name: String): &{FindLeaseMarket.SaleItem}? {
    let sales = nameSalesOf(holder, salesTypeOf(market))
    return sales?.containsNameSale(name) == true ? sales?.borrowSaleItem(name) : nil
}
