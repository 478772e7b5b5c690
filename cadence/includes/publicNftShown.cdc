import "FindViews"
import "ViewResolver"

#include("publicNftPlace")

/// Bids and offers find their NFT through its holder's public collection.
access(all) fun shownNft(_ type: Type, id: UInt64, holder: Address): FindViews.ViewReadPointer {
    let path = placeOf(type).publicPath
    let nft = getAccount(holder).capabilities.borrow<&{ViewResolver.ResolverCollection}>(path)
        ?.borrowViewResolver(id: id) ?? nil
    if nft?.getType() != type {
        panic("NFT_NOT_FOUND: \(holder) shows no \(type.identifier) \(id)")
    }
    return FindViews.createViewReadPointer(address: holder, path: path, id: id)
}
