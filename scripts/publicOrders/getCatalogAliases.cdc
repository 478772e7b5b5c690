import "FINDNFTCatalog"

/// Every alias in Flow's catalog and .find's. This index is only text, while the entries are large and hold types.
access(all) fun main(): [String] {
    let aliases: [String] = []
    for ofType in FINDNFTCatalog.getCatalogTypeData().values {
        aliases.appendAll(ofType.keys)
    }
    return aliases
}
