import "FINDNFTCatalog"

access(all) fun nftTypeOf(_ aliasOrType: String): Type {
    return FINDNFTCatalog.getCatalogEntry(collectionIdentifier: aliasOrType)?.nftType
        ?? (aliasOrType.split(separator: ".").length == 4 ? CompositeType(aliasOrType) : nil)
        ?? panic("COLLECTION_UNKNOWN: \(aliasOrType) is neither in the catalog nor the type of an NFT")
}
