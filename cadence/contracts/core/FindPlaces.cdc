import "NonFungibleToken"
import "MetadataViews"
import "FindCatalog"
import "FindViews"
import "FTRegistry"

/// Where an account keeps an NFT type or a token.
/// A contract can state any path, and two honest ones can state the same.
access(all) contract FindPlaces {

    /// The types that the catalog has had at each path.
    access(self) let catalogued: {String: [String]}
    access(self) var lastEntryId: UInt64
    /// The registered tokens at each path.
    access(self) let registered: {String: [String]}
    access(self) let followed: {String: Bool}

    /// The contract's own data, with the paths at which `holder` has the collection or should set it up.
    /// Contracts that share a type of collection can share its path too, so `peek` shows the one that is stored there.
    access(all) fun getCollectionData(
        _ type: Type,
        holder: Address,
        peek: fun (StoragePath): &{NonFungibleToken.Collection}?
    ): MetadataViews.NFTCollectionData {
        let data = FindViews.getCollectionData(type)
        let account = getAccount(holder)
        let stored = account.storage.type(at: data.storagePath)
        if let held = stored {
            if FindViews.areKin(held, type) {
                return data
            }
            if held == FindViews.getCollectionType(type) {
                if peek(data.storagePath)?.isSupportedNFTType(type: type) == true {
                    return data
                }
            }
        }
        let name = FindViews.getSpareName(type.identifier)
        let spareStorage = StoragePath(identifier: name) ?? /storage/findNfts
        let isFree = stored == nil
            && account.storage.type(at: spareStorage) == nil
            && !self.isReserved(data.storagePath, against: type)
        if isFree && !account.capabilities.exists(data.publicPath) && !self.isReserved(data.publicPath, against: type) {
            return data
        }
        return MetadataViews.NFTCollectionData(
            storagePath: isFree ? data.storagePath : spareStorage,
            publicPath: PublicPath(identifier: name) ?? /public/findNfts,
            publicCollection: data.publicCollection,
            publicLinkedType: data.publicLinkedType,
            createEmptyCollectionFunction: data.createEmptyCollection
        )
    }

    /// Where to take an NFT from. An account can have come to its own path after it used the spare one.
    access(all) fun getSourcePath(_ type: Type, id: UInt64, holder: Address): StoragePath {
        if let spare = FindViews.borrowSpare(holder, type: type) {
            let path = self.getSparePath(type)
            if getAccount(holder).storage.type(at: path) != nil && FindViews.findNFT(spare, type: type, id: id) != nil {
                return path
            }
        }
        return self.getUsualPath(type, holder: holder)
    }

    /// Where to take NFTs from that are not at the spare path: the type's own, if its type of collection lies there.
    access(all) fun getUsualPath(_ type: Type, holder: Address): StoragePath {
        let path = FindViews.getCollectionData(type).storagePath
        if let held = getAccount(holder).storage.type(at: path) {
            if FindViews.areKin(held, type) || held == FindViews.getCollectionType(type) {
                return path
            }
        }
        return self.getSparePath(type)
    }

    access(all) view fun getSparePath(_ type: Type): StoragePath {
        return StoragePath(identifier: FindViews.getSpareName(type.identifier)) ?? /storage/findNfts
    }

    /// Where `holder` has a vault or should set it up: at the path that its contract states, or at a spare one.
    access(all) fun getVaultPath(_ type: Type, stated: StoragePath, holder: Address): StoragePath {
        let stored = getAccount(holder).storage.type(at: stated)
        if stored == type || (stored == nil && !self.isReserved(stated, against: type)) {
            return stated
        }
        let name = type.identifier.replaceAll(of: ".", with: "_")
        return StoragePath(identifier: "findTokens_\(name)") ?? /storage/findTokens
    }

    /// Whether findkit, Flow, another token or another catalogued collection needs the path.
    access(all) fun isReserved(_ path: Path, against type: Type): Bool {
        if type.address == self.account.address {
            return false
        }
        let text = path.toString()
        self.followTokens()
        if let tokens = self.registered[text] {
            return !tokens.contains(type.identifier)
        }
        if self.isOurs(text.split(separator: "/")[2]) {
            return true
        }
        if self.isCatalogued(type.identifier, at: text) {
            return false
        }
        // Until the notes have caught up, any path may be in the catalog.
        if !self.follow(most: 20) {
            return true
        }
        for other in self.catalogued[text] ?? [] {
            if self.isCatalogued(other, at: text) {
                return true
            }
        }
        return false
    }

    /// Notes the paths of up to 200 entries that are new since the last time.
    access(all) fun followCatalog() {
        let _ = self.follow(most: 200)
    }

    /// Notes the paths of a registered token.
    access(all) fun followToken(_ alias: String) {
        let token = FTRegistry.borrowToken(alias)
        let identifier = token.type.identifier
        for path in [token.vaultPath.toString(), token.receiverPath.toString(), token.balancePath.toString()] {
            let tokens = self.registered[path] ?? []
            self.registered[path] = tokens.contains(identifier) ? tokens : tokens.concat([identifier])
        }
        self.followed[identifier] = true
    }

    /// For tokens that were registered without `followToken`. None is ever removed, so the count tells.
    access(self) fun followTokens() {
        if FTRegistry.getCount() != self.followed.length {
            for alias in FTRegistry.getAliases() {
                self.followToken(alias)
            }
        }
    }

    /// Whether that was all of them.
    access(self) fun follow(most: Int): Bool {
        for _ in InclusiveRange(1, most) {
            if let entry = FindCatalog.getEntryAfter(self.lastEntryId) {
                self.lastEntryId = entry.id
                for path in [entry.storagePath.toString(), entry.publicPath.toString()] {
                    let types = self.catalogued[path] ?? []
                    self.catalogued[path] = types.contains(entry.type) ? types : types.concat([entry.type])
                }
            } else {
                return true
            }
        }
        return false
    }

    /// What findkit stores, and what it reads of Flow's standard contracts.
    access(self) view fun isOurs(_ name: String): Bool {
        for prefix in ["find", "flowToken", "fungibleTokenSwitchboard"] {
            if name.length >= prefix.length && name.slice(from: 0, upTo: prefix.length) == prefix {
                return true
            }
        }
        return ["FindThoughts", "GenericFTReceiver", "NFTStorefrontV2", "evm"].contains(name)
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
        self.registered = {}
        self.followed = {}
        self.followCatalog()
        self.followTokens()
    }
}
