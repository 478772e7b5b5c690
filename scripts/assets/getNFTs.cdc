import "NonFungibleToken"
import "MetadataViews"

access(all) struct Nft {
    access(all) let type: Type
    access(all) let id: UInt64
    access(all) let uuid: UInt64
    /// Null, like the thumbnail, if its `Display` is missing or fails.
    access(all) let name: String?
    access(all) let thumbnail: String?

    view init(type: Type, id: UInt64, uuid: UInt64, name: String?, thumbnail: String?) {
        self.type = type
        self.id = id
        self.uuid = uuid
        self.name = name
        self.thumbnail = thumbnail
    }
}

/// Some NFTs of one collection. Nil for one that has left.
access(all) fun main(address: Address, path: String, ids: [UInt64], withDisplay: Bool): [Nft?] {
    let account = getAuthAccount<auth(BorrowValue) &Account>(address)
    let collection = account.storage
        .borrow<&{NonFungibleToken.Collection}>(from: StoragePath(identifier: path) ?? /storage/none)
    return ids.map(fun (id: UInt64): Nft? {
        if let nft = collection?.borrowNFT(id) ?? nil {
            // A collection can lend out a reference to someone else's NFT.
            if nft.owner?.address != address {
                return nil
            }
            let display = withDisplay ? MetadataViews.getDisplay(nft) : nil
            return Nft(
                type: nft.getType(),
                id: id,
                uuid: nft.uuid,
                name: display?.name,
                thumbnail: display?.thumbnail?.uri()
            )
        }
        return nil
    })
}
