import "FIND"
import "FindForge"
import "FindForgeNFT"
import "FindRegistry"

access(all) struct HeldPage {
    /// At most one.
    access(all) let items: [UInt64]
    access(all) let cursor: UInt64?

    init(items: [UInt64], cursor: UInt64?) {
        self.items = items
        self.cursor = cursor
    }
}

/// Looks through 2,000 of a user's forged NFTs for one of a name's generation, by default its present one.
access(all) fun main(user: String, name: String, generation: UInt64?, cursor: UInt64?): HeldPage {
    let wanted = generation ?? FindRegistry.borrowTakenLease(name).generation
    let collections = FindForgeNFT.borrowCollections(FIND.resolveOrPanic(user))
    let ids: [UInt64] = []
    for collection in collections {
        ids.appendAll(collection.getIDs())
    }
    let start = Int(cursor ?? 0)
    let end = start + 2000 < ids.length ? start + 2000 : ids.length
    for id in ids.slice(from: start < end ? start : end, upTo: end) {
        for collection in collections {
            if let nft = collection.borrowNFT(id) as? &FindForgeNFT.NFT {
                if FindForge.borrowSeries(nft.seriesId).generation == wanted {
                    return HeldPage(items: [id], cursor: nil)
                }
            }
        }
    }
    return HeldPage(items: [], cursor: end < ids.length ? UInt64(end) : nil)
}
