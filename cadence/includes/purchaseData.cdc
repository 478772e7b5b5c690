import "MetadataViews"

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
