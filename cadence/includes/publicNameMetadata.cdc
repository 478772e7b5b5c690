import "MetadataViews"

#include("purchaseData")

/// A name has no number and no picture on the public .find, so its `id` is 0 and its picture is its own letters.
access(all) fun describeName(_ name: String, amount: UFix64, description: String): PurchaseData {
    let opening = "%3Csvg%20xmlns='http://www.w3.org/2000/svg'%20viewBox='-140%20-140%20280%20280'%3E"
    let text = "%3Ctext%20font-family='monospace'%20font-size='20'%20text-anchor='middle'%3E\(name).find%3C/text%3E"
    let picture = MetadataViews.HTTPFile(url: "data:image/svg+xml,\(opening)\(text)%3C/svg%3E")
    let display = MetadataViews.Display(name: "\(name).find", description: description, thumbnail: picture)
    return PurchaseData(id: 0, amount: amount, display: display, description: nil)
}

access(all) fun termOf(_ years: UInt8): String {
    return years == 1 ? "a year" : "\(years) years"
}
