import "FINDNFTCatalog"

#include("publicAlias")

access(all) struct IndexedAlias {
    /// The type itself unless it is a registered token.
    access(all) let token: String
    access(all) let collections: [String]

    init(_ type: String) {
        self.token = aliasOf(type)
        self.collections = FINDNFTCatalog.getCollectionsForType(nftTypeIdentifier: type)?.keys ?? []
    }
}

/// What the registry of tokens and the catalog of NFTs call each type.
access(all) fun main(types: [String]): [IndexedAlias] {
    return types.map(fun (type: String): IndexedAlias {
        return IndexedAlias(type)
    })
}
