import "FINDNFTCatalog"

access(all) struct Catalogued {
    access(all) let alias: String
    access(all) let type: String
    access(all) let storagePath: StoragePath
    access(all) let publicPath: PublicPath

    init(alias: String, type: Type, storagePath: StoragePath, publicPath: PublicPath) {
        self.alias = alias
        self.type = type.identifier
        self.storagePath = storagePath
        self.publicPath = publicPath
    }
}

/// The entry of Flow's catalog or .find's for each alias or NFT type.
access(all) fun main(collections: [String]): [Catalogued?] {
    return collections.map(fun (collection: String): Catalogued? {
        let aliases = FINDNFTCatalog.getCollectionsForType(nftTypeIdentifier: collection)?.keys ?? []
        // Of several, it is the first in the alphabet, as in an index.
        var alias = aliases.length > 0 ? aliases[0] : collection
        for other in aliases {
            alias = other < alias ? other : alias
        }
        if let entry = FINDNFTCatalog.getCatalogEntry(collectionIdentifier: alias) {
            return Catalogued(
                alias: alias,
                type: entry.nftType,
                storagePath: entry.collectionData.storagePath,
                publicPath: entry.collectionData.publicPath
            )
        }
        return nil
    })
}
