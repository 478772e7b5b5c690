import "MetadataViews"
import "NonFungibleToken"

/// An NFT's contract. A holder's collection is not asked, since it may be of the holder's own writing.
access(all) fun issuerOf(_ type: Type): &{NonFungibleToken} {
    let address = type.address ?? panic("COLLECTION_UNKNOWN: \(type.identifier) is not from a contract")
    return getAccount(address).contracts.borrow<&{NonFungibleToken}>(name: type.contractName ?? "")
        ?? panic("COLLECTION_UNKNOWN: \(type.identifier) is not from a NonFungibleToken contract")
}

access(all) fun placeOf(_ type: Type): MetadataViews.NFTCollectionData {
    let data = issuerOf(type).resolveContractView(resourceType: type, viewType: Type<MetadataViews.NFTCollectionData>())
    return data as? MetadataViews.NFTCollectionData
        ?? panic("COLLECTION_UNKNOWN: \(type.identifier) does not resolve NFTCollectionData")
}
