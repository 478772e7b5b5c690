import "MetadataViews"
import "FindCatalog"
import "FindViews"
import "FTRegistry"

/// Where an account keeps an NFT type. A contract can state any path, and two honest ones can state the same.
access(all) contract FindPlaces {

    /// The types that the catalog has had at each path.
    access(self) let catalogued: {String: [String]}
    access(self) var lastEntryId: UInt64

    /// The contract's own data, with the paths at which `holder` has the collection or should set it up.
    access(all) fun getCollectionData(_ type: Type, holder: Address): MetadataViews.NFTCollectionData {
        let data = FindViews.getCollectionData(type)
        let account = getAccount(holder)
        let stored = account.storage.type(at: data.storagePath)
        if stored != nil && FindViews.areKin(stored ?? Type<Void>(), type) {
            return data
        }
        let name = FindViews.getSpareName(type.identifier)
        let spareStorage = StoragePath(identifier: name) ?? /storage/findNfts
        let sparePublic = PublicPath(identifier: name) ?? /public/findNfts
        let isAllowed = !self.isReserved(data.storagePath, against: type)
            && !self.isReserved(data.publicPath, against: type)
        if isAllowed && stored != nil && stored == FindViews.getCollectionType(type) {
            // Contracts that share a type of collection can share its path too.
            if FindViews.borrowPublished(holder, path: data.publicPath)?.isSupportedNFTType(type: type) != false {
                return data
            }
        }
        let isFree = isAllowed && stored == nil && account.storage.type(at: spareStorage) == nil
        if isFree && !account.capabilities.exists(data.publicPath) {
            return data
        }
        return MetadataViews.NFTCollectionData(
            storagePath: isFree ? data.storagePath : spareStorage,
            publicPath: sparePublic,
            publicCollection: data.publicCollection,
            publicLinkedType: data.publicLinkedType,
            createEmptyCollectionFunction: data.createEmptyCollection
        )
    }

    /// Whether findkit, a token or another catalogued collection needs the path.
    access(all) fun isReserved(_ path: Path, against type: Type): Bool {
        let text = path.toString()
        let identifier = type.identifier
        if type.address == self.account.address || self.isCatalogued(identifier, at: text) {
            return false
        }
        for prefix in ["/storage/find", "/public/find", "/storage/flowToken", "/public/flowToken"] {
            if text.length >= prefix.length && text.slice(from: 0, upTo: prefix.length) == prefix {
                return true
            }
        }
        if ["/storage/FindThoughts", "/public/FindThoughts", "/public/GenericFTReceiver"].contains(text) {
            return true
        }
        for alias in FTRegistry.getAliases() {
            let token = FTRegistry.borrowToken(alias)
            let paths = [token.vaultPath.toString(), token.receiverPath.toString(), token.balancePath.toString()]
            if paths.contains(text) {
                return token.type != type
            }
        }
        self.followCatalog()
        for other in self.catalogued[text] ?? [] {
            if self.isCatalogued(other, at: text) {
                return true
            }
        }
        return false
    }

    /// Notes the paths of the entries that are new since the last time.
    access(all) fun followCatalog() {
        let known = self.lastEntryId
        var page = FindCatalog.getPage(cursor: nil, limit: 1)
        while page.values.length > 0 {
            let entry = FindCatalog.getEntry(page.values[0] as! String)
                ?? panic("COLLECTION_UNKNOWN: a listed entry is gone")
            if entry.id <= known {
                return
            }
            self.lastEntryId = entry.id > self.lastEntryId ? entry.id : self.lastEntryId
            for path in [entry.storagePath.toString(), entry.publicPath.toString()] {
                let types = self.catalogued[path] ?? []
                self.catalogued[path] = types.contains(entry.type) ? types : types.concat([entry.type])
            }
            page = FindCatalog.getPage(cursor: entry.id, limit: 1)
        }
    }

    access(self) view fun isCatalogued(_ type: String, at path: String): Bool {
        if let entry = FindCatalog.getEntry(type) {
            return entry.storagePath.toString() == path || entry.publicPath.toString() == path
        }
        return false
    }

    init() {
        self.catalogued = {}
        self.lastEntryId = 0
        self.followCatalog()
    }
}
