import "MetadataViews"

/// The types of Flow's catalog, which .find's own uses too.
access(all) contract NFTCatalog {
    access(all) struct NFTCollectionData {
        access(all) let storagePath: StoragePath
        access(all) let publicPath: PublicPath
        access(all) let publicLinkedType: Type

        init(_ data: MetadataViews.NFTCollectionData) {
            self.storagePath = data.storagePath
            self.publicPath = data.publicPath
            self.publicLinkedType = data.publicLinkedType
        }
    }

    access(all) struct NFTCatalogMetadata {
        access(all) let contractName: String
        access(all) let contractAddress: Address
        access(all) let nftType: Type
        access(all) let collectionData: NFTCollectionData
        access(all) let collectionDisplay: MetadataViews.NFTCollectionDisplay

        init(_ type: Type, _ data: MetadataViews.NFTCollectionData, _ display: MetadataViews.NFTCollectionDisplay) {
            self.contractName = type.contractName ?? ""
            self.contractAddress = type.address ?? panic("no address")
            self.nftType = type
            self.collectionData = NFTCollectionData(data)
            self.collectionDisplay = display
        }
    }
}
