import "NonFungibleToken"
import "FINDNFTCatalog"

/// From an alias in the catalog, or an identifier.
access(all) fun catalogType(_ collection: String): Type {
    let type = FINDNFTCatalog.getCatalogEntry(collectionIdentifier: collection)?.nftType
        ?? CompositeType(collection)
        ?? Type<Void>()
    assert(
        type.isSubtype(of: Type<@{NonFungibleToken.NFT}>()),
        message: "COLLECTION_UNKNOWN: \"\(collection)\" is not an alias in the catalog, nor the type of an NFT"
    )
    return type
}
