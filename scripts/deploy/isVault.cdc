import "FungibleToken"

/// Whether an identifier names the vault of a token on this network.
access(all) fun main(type: String): Bool {
    return CompositeType(type)?.isSubtype(of: Type<@{FungibleToken.Vault}>()) ?? false
}
