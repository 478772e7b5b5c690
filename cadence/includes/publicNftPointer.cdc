import "FindViews"
import "NonFungibleToken"

#include("publicNftReceiver")

/// Lets the market withdraw one of the signer's NFTs. The capability is kept for the next listing, and never published.
access(all) fun ownNft(
    _ signer: auth(
        BorrowValue,
        CopyValue,
        LoadValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type,
    id: UInt64
): FindViews.AuthNFTPointer {
    let source = placeOf(type).storagePath
    let _ = setUpCollection(signer, type)
    let nft = signer.storage.borrow<&{NonFungibleToken.Collection}>(from: source)?.borrowNFT(id) ?? nil
    if nft?.getType() != type {
        panic("NFT_NOT_FOUND: \(signer.address) has no \(type.identifier) \(id)")
    }
    let path = StoragePath(identifier: "findkitProvider_\(source.toString().split(separator: "/")[2])")
        ?? panic("COLLECTION_UNKNOWN: \(source) makes no path")
    let kept = signer.storage
        .copy<Capability<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>>(from: path)
    let provider = (kept?.check() == true ? kept : nil)
        ?? signer.capabilities.storage.issue<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>(source)
    if provider.id != kept?.id {
        let _ = signer.storage.load<Capability>(from: path)
        signer.storage.save(provider, to: path)
    }
    return FindViews.AuthNFTPointer(cap: provider, id: id)
}
