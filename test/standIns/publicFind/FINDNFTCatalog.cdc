import "MetadataViews"
import "ViewResolver"
import "NFTCatalog"

access(all) contract FINDNFTCatalog {
    access(self) let entries: {String: NFTCatalog.NFTCatalogMetadata}

    access(all) fun getCatalog(): {String: NFTCatalog.NFTCatalogMetadata} {
        return self.entries
    }

    access(all) fun getCatalogEntry(collectionIdentifier: String): NFTCatalog.NFTCatalogMetadata? {
        return self.entries[collectionIdentifier]
    }

    access(all) fun getCollectionsForType(nftTypeIdentifier: String): {String: Bool}? {
        for key in self.entries {
            if self.entries[key]?.nftType?.identifier == nftTypeIdentifier {
                return {key: true}
            }
        }
        return nil
    }

    access(all) fun getCatalogTypeData(): {String: {String: Bool}} {
        let aliases: {String: {String: Bool}} = {}
        for key in self.entries {
            aliases[self.entries[key]?.nftType?.identifier ?? ""] = {key: true}
        }
        return aliases
    }

    access(all) fun getMetadataFromType(_ t: Type): NFTCatalog.NFTCatalogMetadata? {
        return self.entryFor(t.identifier)
    }

    access(all) fun getCollectionDataForType(nftTypeIdentifier: String): NFTCatalog.NFTCollectionData? {
        return self.entryFor(nftTypeIdentifier)?.collectionData
    }

    access(self) fun entryFor(_ type: String): NFTCatalog.NFTCatalogMetadata? {
        if let found = self.getCollectionsForType(nftTypeIdentifier: type) {
            return self.entries[found.keys[0]]
        }
        return nil
    }

    /// Only the stand-in has this.
    access(all) fun add(_ type: Type) {
        let name = type.contractName ?? ""
        let account = getAccount(type.address ?? panic("no address"))
        let home = account.contracts.borrow<&{ViewResolver}>(name: name) ?? panic("no contract")
        let data = home.resolveContractView(resourceType: type, viewType: Type<MetadataViews.NFTCollectionData>())
        let look = home.resolveContractView(resourceType: type, viewType: Type<MetadataViews.NFTCollectionDisplay>())
        self.entries[name] = NFTCatalog.NFTCatalogMetadata(
            type,
            data as! MetadataViews.NFTCollectionData,
            look as! MetadataViews.NFTCollectionDisplay
        )
    }

    init() {
        self.entries = {}
    }
}
