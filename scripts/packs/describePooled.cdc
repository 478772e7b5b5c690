import "MetadataViews"
import "FindPackPool"

/// An NFT in a drop's pool. What its contract cannot tell is null.
access(all) struct PooledNft {
    /// Its uuid.
    access(all) let key: UInt64
    access(all) let type: String?
    access(all) let id: UInt64?
    access(all) let name: String?
    access(all) let thumbnail: String?

    init(key: UInt64, type: String?, id: UInt64?, display: MetadataViews.Display?) {
        self.key = key
        self.type = type
        self.id = id
        self.name = display?.name
        self.thumbnail = display?.thumbnail?.uri()
    }
}

/// Without `withDisplay` it runs none of the NFTs' code.
access(all) fun main(keys: [UInt64], withDisplay: Bool): [PooledNft] {
    let address = Type<FindPackPool.Opening>().address ?? panic("NOT_POOL_HOST: the pool has no account")
    let host = getAuthAccount<auth(FindPackPool.Inspect) &Account>(address)
    return keys.map(fun (key: UInt64): PooledNft {
        if let nft = FindPackPool.borrowPooled(host, key: key) {
            let display = withDisplay ? MetadataViews.getDisplay(nft) : nil
            return PooledNft(key: key, type: nft.getType().identifier, id: nft.id, display: display)
        }
        return PooledNft(key: key, type: nil, id: nil, display: nil)
    })
}
