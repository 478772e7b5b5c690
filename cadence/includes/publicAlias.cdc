import "FTRegistry"

/// A token's alias as findkit spells it, or its type's identifier if it is no longer registered.
access(all) fun aliasOf(_ type: String): String {
    let alias = FTRegistry.getFTInfoByTypeIdentifier(type)?.alias ?? type
    return alias == "Flow" ? "FLOW" : alias
}
