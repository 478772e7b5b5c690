import "FIND"
import "FindMarket"
import "FTRegistry"
#include("publicAlias")
#include("publicCatalogType")
#include("publicShelves")

/// For each of these markets, the aliases of the tokens that it takes new listings of a name or an NFT type in.
access(all) fun main(markets: [String], name: String?, nftType: String): [[String]] {
    let asset = name == nil ? catalogType(nftType) : Type<@FIND.Lease>()
    if let wanted = name {
        if !FIND.validateFindName(wanted) || FIND.lookupAddress(wanted) == nil {
            return []
        }
    }
    let tokens = FTRegistry.getFTInfoAll().values
    let tenant = findTenant()
    return markets.map(fun (market: String): [String] {
        let listing = CompositeType(salesTypeOf(market).identifier.replaceAll(of: "Collection", with: ""))
        let aliases: [String] = []
        for token in tokens {
            let verdict = tenant.allowedAction(
                listingType: listing ?? Type<Never>(),
                nftType: asset,
                ftType: token.type,
                action: FindMarket.MarketAction(listing: true, name: "read"),
                seller: nil,
                buyer: nil
            )
            // Dapper's tokens must be back with Dapper when a transaction ends.
            if verdict.allowed && !(market.contains("Escrow") && token.tag.contains("dapper")) {
                aliases.append(aliasOf(token.typeIdentifier))
            }
        }
        return aliases
    })
}
