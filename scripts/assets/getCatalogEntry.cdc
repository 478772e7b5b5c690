import "FindCatalog"

/// The catalog's entry for an alias or an NFT type.
access(all) fun main(collection: String): FindCatalog.Entry? {
    return FindCatalog.getEntry(collection)
}
