import "MetadataViews"
import "NonFungibleToken"
import "ViewResolver"
import "FindThoughts"
import "FindViews"

#include("publicNftType")
#include("publicResolve")
#include("publicThoughts")

/// Publishes a thought, with at most one media, one NFT and one quote.
transaction(
    header: String,
    body: String,
    tags: [String],
    mediaUrl: String?,
    mediaType: String,
    nftHolder: String?,
    nftType: String?,
    nftId: UInt64,
    quoteAuthor: String?,
    quoteOf: UInt64
) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        capThought(header: header, body: body, tags: tags)
        if header == "" && body == "" && (mediaUrl ?? nftType ?? quoteAuthor) == nil {
            panic("THOUGHT_INVALID: a thought needs some content")
        }
        let thoughts = setUpThoughts(signer)
        var media: MetadataViews.Media? = nil
        if let url = mediaUrl {
            capText(url, "a URL", at: 512)
            capText(mediaType, "a media type", at: 64)
            media = MetadataViews.Media(file: fileAt(url), mediaType: mediaType)
        }
        var nft: FindViews.ViewReadPointer? = nil
        if let collection = nftType {
            nft = pointAt(collection, id: nftId, holder: resolveUser(nftHolder ?? signer.address.toString()))
        }
        var quote: FindThoughts.ThoughtPointer? = nil
        if let user = quoteAuthor {
            let author = resolveUser(user)
            assertMayRespond(signer.address, to: borrowThought(quoteOf, by: author))
            quote = FindThoughts.ThoughtPointer(creator: author, id: quoteOf)
        }
        thoughts.publish(header: header, body: body, tags: tags, media: media, nftPointer: nft, quote: quote)
    }
}

access(all) fun fileAt(_ url: String): {MetadataViews.File} {
    // Splitting costs the text's bytes again for each match.
    let start = url.index(of: "://") + 3
    let scheme = start > 3 && start < url.length ? url.slice(from: 0, upTo: start) : ""
    if scheme == "https://" || scheme == "http://" {
        return MetadataViews.HTTPFile(url: url)
    }
    assert(scheme == "ipfs://", message: "URL_INVALID: a URL starts with ipfs://, https:// or http://")
    let place = url.slice(from: start, upTo: url.length)
    let end = place.index(of: "/")
    return end < 0
        ? MetadataViews.IPFSFile(cid: place, path: nil)
        : MetadataViews.IPFSFile(
            cid: place.slice(from: 0, upTo: end),
            path: place.slice(from: end + 1, upTo: place.length)
        )
}

/// `collection` is a name in the catalog, or the identifier of any NFT's type.
access(all) fun pointAt(_ collection: String, id: UInt64, holder: Address): FindViews.ViewReadPointer {
    let type = nftTypeOf(collection)
    let path = publicPathOf(type)
        ?? panic("COLLECTION_UNKNOWN: \"\(collection)\" is not a name in the catalog, nor the type of an NFT")
    if let held = getAccount(holder).capabilities.borrow<&{NonFungibleToken.Collection}>(path) {
        // Some collections abort when asked for an NFT that they lack, and some keep theirs elsewhere.
        if (held.ownedNFTs.containsKey(id) || held.getIDs().contains(id)) && held.borrowNFT(id)?.getType() == type {
            let nft = held.borrowViewResolver(id: id)
                ?? panic("COLLECTION_UNKNOWN: the public .find needs borrowViewResolver, which \(collection) lacks")
            // Its event holds the serial number as a `UFix64`.
            if (MetadataViews.getSerial(nft)?.number ?? 0) > UInt64(UFix64.max) {
                panic("NFT_TOO_LARGE: the public .find takes no serial number above \(UInt64(UFix64.max))")
            }
            return FindViews.createViewReadPointer(address: holder, path: path, id: id)
        }
    }
    panic("NFT_NOT_FOUND: \(holder) shows no \(type.identifier) \(id)")
}

access(all) fun publicPathOf(_ type: Type): PublicPath? {
    if let address = type.isSubtype(of: Type<@{NonFungibleToken.NFT}>()) ? type.address : nil {
        let host = getAccount(address).contracts.borrow<&{ViewResolver}>(name: type.contractName ?? "")
        let data = host?.resolveContractView(resourceType: type, viewType: Type<MetadataViews.NFTCollectionData>())
        return ((data ?? nil) as? MetadataViews.NFTCollectionData)?.publicPath
    }
    return nil
}
