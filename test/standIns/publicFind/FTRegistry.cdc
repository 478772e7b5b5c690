/// The tokens that .find takes.
access(all) contract FTRegistry {
    access(self) let byType: {String: FTInfo}

    access(all) struct FTInfo {
        access(all) let alias: String
        access(all) let type: Type
        access(all) let typeIdentifier: String
        access(all) let tag: [String]
        access(all) let icon: String?
        access(all) let receiverPath: PublicPath
        access(all) let balancePath: PublicPath
        access(all) let vaultPath: StoragePath

        init(_ alias: String, _ type: Type, _ tag: [String], _ paths: [PublicPath], _ vaultPath: StoragePath) {
            self.alias = alias
            self.type = type
            self.typeIdentifier = type.identifier
            self.tag = tag
            self.icon = nil
            self.receiverPath = paths[0]
            self.balancePath = paths[1]
            self.vaultPath = vaultPath
        }
    }

    access(all) fun getFTInfoByTypeIdentifier(_ typeIdentifier: String): FTInfo? {
        return self.byType[typeIdentifier]
    }

    access(all) fun getFTInfoByAlias(_ alias: String): FTInfo? {
        for info in self.byType.values {
            if info.alias == alias {
                return info
            }
        }
        return nil
    }

    access(all) fun getFTInfo(_ input: String): FTInfo? {
        return self.getFTInfoByAlias(input) ?? self.byType[input]
    }

    access(all) fun getFTInfoAll(): {String: FTInfo} {
        return self.byType
    }

    /// Only the stand-in has this.
    access(all) fun add(_ info: FTInfo) {
        self.byType[info.typeIdentifier] = info
    }

    init() {
        self.byType = {}
    }
}
