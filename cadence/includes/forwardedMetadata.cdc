import "MetadataViews"
import "FindNameViews"
import "FTRegistry"

/// What Dapper shows before its user pays.
access(all) struct PurchaseData {
    access(all) let id: UInt64
    access(all) let name: String
    access(all) let amount: UFix64
    access(all) let description: String
    access(all) let imageURL: String

    init(id: UInt64, amount: UFix64, display: MetadataViews.Display, description: String?) {
        self.id = id
        self.name = display.name
        self.amount = amount
        self.description = description ?? display.description
        self.imageURL = display.thumbnail.uri()
    }
}

/// A name has no number, so its `id` is 0.
access(all) fun describeFee(_ name: String, dollars: UFix64, token: String, description: String): PurchaseData {
    return PurchaseData(
        id: 0,
        amount: FTRegistry.borrowToken(token).fetchPrice(dollars, feeFrom: nil).amount,
        display: FindNameViews.getDisplay(name),
        description: description
    )
}
