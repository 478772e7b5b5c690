import "FIND"
import "FindMarket"
import "FTRegistry"
#include("publicAlias")
#include("publicNftType")
#include("publicTrade")

/// For each of these markets, the aliases of the tokens that it takes new listings of a name or an NFT type in.
access(all) fun main(markets: [String], name: String?, nftType: String): [[String]] {
    let asset = name == nil ? nftTypeOf(nftType) : Type<@FIND.Lease>()
    if let wanted = name {
        if !FIND.validateFindName(wanted) || FIND.lookupAddress(wanted) == nil {
            return []
        }
    }
    let tokens = FTRegistry.getFTInfoAll().values
    let tenant = findTenant()
    return markets.map(fun (market: String): [String] {
        let listing = typeIn(market, "SaleItem")
        let aliases: [String] = []
        for token in tokens {
            let verdict = tenant.allowedAction(
                listingType: listing,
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
