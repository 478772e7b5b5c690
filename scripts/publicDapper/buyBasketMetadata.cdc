import "MetadataViews"

#include("publicAgreedPrice")
#include("publicNameMetadata")
#include("publicNameOrder")
#include("publicNftOrder")

/// What Dapper shows for `publicDapper/buyBasket`: the first sale that is still open, and the price of them all.
access(all) fun main(
    merchant: Address,
    holders: [Address],
    uuids: [UInt64],
    names: [String],
    marks: [String],
    token: String,
    maxAmount: UFix64
): PurchaseData {
    let counted: {String: Bool} = {}
    let titles: [String] = []
    var first: PurchaseData? = nil
    var price = 0.0
    for at, holder in holders {
        if let sale = describeSale(holder: holder, uuid: uuids[at], name: names[at], mark: marks[at]) {
            if counted.insert(key: "\(uuids[at]) \(names[at])", true) == nil {
                first = first ?? sale
                titles.append(sale.name)
                price = price + sale.amount
            }
        }
    }
    checkAgreed(price, maxAmount: maxAmount)
    let shown = first ?? notOpen()
    let display = MetadataViews.Display(
        name: shown.name,
        description: String.join(titles, separator: ", "),
        thumbnail: MetadataViews.HTTPFile(url: shown.imageURL)
    )
    return PurchaseData(id: shown.id, amount: price, display: display, description: nil)
}

/// Nil for one that the purchase passes over.
access(all) fun describeSale(holder: Address, uuid: UInt64, name: String, mark: String): PurchaseData? {
    if let sale = findNftOrder("FindMarketSale", holder: holder, uuid: uuid, offerer: nil, mark: mark) {
        if whyNftOrderIsDead(sale) == nil {
            let display = sale.getDisplay()
            return PurchaseData(id: sale.getItemID(), amount: sale.getBalance(), display: display, description: nil)
        }
    }
    if let sale = findNameOrder("FindLeaseMarketSale", holder: holder, name: name, offerer: nil, mark: mark) {
        return whyNameOrderIsDead(sale) == nil ? describeName(name, amount: sale.getBalance(), description: "") : nil
    }
    return nil
}
