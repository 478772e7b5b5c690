import "NonFungibleToken"
import "MetadataViews"
import "ViewResolver"

/// Where an account has collections for an NFT whose contract chose another contract's type of collection.
/// It runs the NFT's code, which can abort it.
access(all) fun main(address: Address, nftType: String): [StoragePath] {
    let type = CompositeType(nftType) ?? Type<Void>()
    let host = getAccount(type.address ?? address).contracts.borrow<&{ViewResolver}>(name: type.contractName ?? "")
    let view = host?.resolveContractView(resourceType: type, viewType: Type<MetadataViews.NFTCollectionData>())
    let paths: [StoragePath] = []
    if let data = (view ?? nil) as? MetadataViews.NFTCollectionData {
        let empty <- data.createEmptyCollection()
        let chosen = empty.getType()
        destroy empty
        let storage = getAuthAccount<auth(BorrowValue) &Account>(address).storage
        storage.forEachStored(fun (path: StoragePath, held: Type): Bool {
            if held == chosen
                && storage.borrow<&{NonFungibleToken.Collection}>(from: path)?.isSupportedNFTType(type: type) == true
            {
                paths.append(path)
            }
            return true
        })
    }
    return paths
}
