import "NonFungibleToken"
import "FindAdmin"
import "FindIndex"
import "FindLimits"
import "FindViews"

/// The NFT collections that governance has named. One that is not here works too, by its type.
access(all) contract FindCatalog {

    access(all) event EntrySet(alias: String, type: String, verified: Bool)
    access(all) event EntryRemoved(alias: String, type: String)

    access(all) struct Entry {
        access(all) let id: UInt64
        access(all) let alias: String
        /// The identifier of the NFT's type. A string, so that a contract that breaks cannot break the catalog.
        access(all) let type: String
        access(all) let storagePath: StoragePath
        access(all) let publicPath: PublicPath
        access(all) let verified: Bool
        access(self) let extra: {String: AnyStruct}

        view init(
            id: UInt64,
            alias: String,
            type: String,
            storagePath: StoragePath,
            publicPath: PublicPath,
            verified: Bool
        ) {
            self.id = id
            self.alias = alias
            self.type = type
            self.storagePath = storagePath
            self.publicPath = publicPath
            self.verified = verified
            self.extra = {}
        }
    }

    /// By type identifier.
    access(self) let entries: {String: Entry}
    /// Type identifiers, by alias.
    access(self) let aliases: {String: String}
    /// Type identifiers, by "A.<address>.<contract>" and storage path.
    access(self) let places: {String: String}
    access(self) let index: FindIndex.Index
    access(self) var lastId: UInt64

    /// Takes an alias or a type identifier.
    access(all) view fun getEntry(_ collection: String): Entry? {
        return self.entries[self.aliases[collection] ?? collection]
    }

    /// The entry for a stored collection. It must come from the NFT's own contract, so a look-alike has none.
    access(all) view fun getEntryAt(collectionType: String, path: String): Entry? {
        return self.entries[self.places[self.getPlace(type: collectionType, path: path)] ?? ""]
    }

    access(all) view fun getNFTType(_ collection: String): Type {
        let type = CompositeType(self.aliases[collection] ?? collection) ?? Type<Void>()
        if !type.isSubtype(of: Type<@{NonFungibleToken.NFT}>()) {
            panic("COLLECTION_UNKNOWN: \"\(collection)\" is not an alias in the catalog, nor the type of an NFT")
        }
        return type
    }

    /// A page of type identifiers.
    access(all) view fun getPage(cursor: UInt64?, limit: Int): FindIndex.Page {
        return self.index.getPage(cursor: cursor, limit: limit)
    }

    /// The entry that was set next after the one with this id.
    access(all) view fun getEntryAfter(_ id: UInt64): Entry? {
        if let type = self.index.getFirstValue(from: id + 1) {
            return self.entries[type as! String]
        }
        return nil
    }

    access(all) fun setEntry(
        _ governor: auth(FindAdmin.Govern) &FindAdmin.Admin,
        alias: String,
        type: String,
        verified: Bool
    ) {
        let nftType = self.getNFTType(type)
        let identifier = nftType.identifier
        assert(
            alias != "" && !alias.contains(".") && !alias.contains("/"),
            message: "ALIAS_INVALID: an alias is not empty, and has no dot or slash"
        )
        assert(
            (self.aliases[alias] ?? identifier) == identifier,
            message: "ALIAS_TAKEN: \"\(alias)\" names another collection"
        )
        FindLimits.checkText(alias, field: "alias", max: 64)
        if let earlier = self.entries[identifier] {
            self.drop(earlier)
        }
        let data = FindViews.getCollectionData(nftType)
        self.lastId = self.lastId + 1
        self.entries[identifier] = Entry(
            id: self.lastId,
            alias: alias,
            type: identifier,
            storagePath: data.storagePath,
            publicPath: data.publicPath,
            verified: verified
        )
        self.aliases[alias] = identifier
        self.places[self.getPlace(type: identifier, path: data.storagePath.toString())] = identifier
        self.index.append(id: self.lastId, value: identifier)
        emit EntrySet(alias: alias, type: identifier, verified: verified)
    }

    access(all) fun removeEntry(_ governor: auth(FindAdmin.Govern) &FindAdmin.Admin, collection: String) {
        let entry = self.getEntry(collection) ?? panic("COLLECTION_UNKNOWN: \"\(collection)\" is not in the catalog")
        self.drop(entry)
        emit EntryRemoved(alias: entry.alias, type: entry.type)
    }

    access(self) fun drop(_ entry: Entry) {
        self.entries[entry.type] = nil
        self.aliases[entry.alias] = nil
        // Two NFT types of one contract can share a path.
        let place = self.getPlace(type: entry.type, path: entry.storagePath.toString())
        if self.places[place] == entry.type {
            self.places[place] = nil
        }
        self.index.remove(id: entry.id)
    }

    access(self) view fun getPlace(type: String, path: String): String {
        let parts = type.split(separator: ".")
        return parts.length < 3 ? "" : "A.\(parts[1]).\(parts[2])\(path)"
    }

    init() {
        self.entries = {}
        self.aliases = {}
        self.places = {}
        self.index = FindIndex.Index()
        self.lastId = 0
    }
}
