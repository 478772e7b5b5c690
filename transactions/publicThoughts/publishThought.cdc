import "MetadataViews"
import "NonFungibleToken"
import "ViewResolver"
import "FINDNFTCatalog"
import "FindThoughts"
import "FindViews"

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
    let parts = url.split(separator: "/")
    if parts.length < 3 || !["ipfs:", "https:", "http:"].contains(parts[0]) || parts[1] != "" || parts[2] == "" {
        panic("URL_INVALID: a URL starts with ipfs://, https:// or http://")
    }
    if parts[0] != "ipfs:" {
        return MetadataViews.HTTPFile(url: url)
    }
    let path = String.join(parts.slice(from: 3, upTo: parts.length), separator: "/")
    return MetadataViews.IPFSFile(cid: parts[2], path: path == "" ? nil : path)
}

/// `collection` is a name in the catalog, or the identifier of any NFT's type.
access(all) fun pointAt(_ collection: String, id: UInt64, holder: Address): FindViews.ViewReadPointer {
    let type = FINDNFTCatalog.getCatalogEntry(collectionIdentifier: collection)?.nftType
        ?? CompositeType(collection)
        ?? Type<Void>()
    let path = publicPathOf(type)
        ?? panic("COLLECTION_UNKNOWN: \"\(collection)\" is not a name in the catalog, nor the type of an NFT")
    if let held = getAccount(holder).capabilities.borrow<&{NonFungibleToken.Collection}>(path) {
        // Some collections abort when asked for an NFT that they lack, and some keep theirs elsewhere.
        if (held.ownedNFTs.containsKey(id) || held.getIDs().contains(id)) && held.borrowNFT(id)?.getType() == type {
            if held.borrowViewResolver(id: id) == nil {
                panic("COLLECTION_UNKNOWN: the public .find needs borrowViewResolver, which \(type.identifier) lacks")
            }
            return FindViews.createViewReadPointer(address: holder, path: path, id: id)
        }
    }
    panic("NFT_NOT_FOUND: \(holder) shows no \(type.identifier) \(id)")
}

access(all) fun publicPathOf(_ type: Type): PublicPath? {
    if !type.isSubtype(of: Type<@{NonFungibleToken.NFT}>()) {
        return nil
    }
    let host = getAccount(type.address ?? 0x0).contracts.borrow<&{ViewResolver}>(name: type.contractName ?? "")
    let data = host?.resolveContractView(resourceType: type, viewType: Type<MetadataViews.NFTCollectionData>()) ?? nil
    return (data as? MetadataViews.NFTCollectionData)?.publicPath
}
