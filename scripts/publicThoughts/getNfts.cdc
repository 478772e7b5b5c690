import "FindThoughts"
import "FindViews"

access(all) struct ShownNft {
    access(all) let holder: Address
    access(all) let type: String
    access(all) let id: UInt64
    access(all) let name: String?
    access(all) let thumbnail: String?

    init(_ pointer: FindViews.ViewReadPointer, withDisplay: Bool) {
        let display = withDisplay && pointer.valid() ? pointer.getDisplay() : nil
        self.holder = pointer.owner()
        self.type = pointer.itemType.identifier
        self.id = pointer.id
        self.name = display?.name
        self.thumbnail = display?.thumbnail?.uri()
    }
}

/// The NFTs that each thought points at. `withDisplay` runs their own code, which may abort.
access(all) fun main(authors: [Address], ids: [UInt64], withDisplay: Bool): [[ShownNft]] {
    let shown: [[ShownNft]] = []
    for index, id in ids {
        let thought = FindThoughts.ThoughtPointer(creator: authors[index], id: id).borrowThoughtPublic()
        shown.append((thought?.getNFTS() ?? []).map(fun (pointer: FindViews.ViewReadPointer): ShownNft {
            return ShownNft(pointer, withDisplay: withDisplay)
        }))
    }
    return shown
}
