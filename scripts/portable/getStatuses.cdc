import "FIND"

access(all) enum NameState: UInt8 {
    access(all) case free
    access(all) case taken
    access(all) case locked
}

access(all) struct NameStatus {
    access(all) let name: String
    access(all) let state: NameState
    access(all) let owner: Address?
    access(all) let validUntil: UFix64?
    access(all) let lockedUntil: UFix64?
    access(all) let addons: [String]
    access(all) let yearlyPrice: UFix64

    init(_ name: String) {
        let status = FIND.status(name)
        self.name = name
        self.state = NameState(rawValue: status.status.rawValue) ?? NameState.free
        // The public deployment still gives the last owner of a free name.
        self.owner = self.state == NameState.free ? nil : status.owner
        var lease: FIND.LeaseInformation? = nil
        if let owner = self.owner {
            lease = getAccount(owner).capabilities
                .borrow<&{FIND.LeaseCollectionPublic}>(FIND.LeasePublicPath)
                ?.getLease(name) ?? nil
        }
        self.validUntil = lease?.validUntil
        self.lockedUntil = lease?.lockedUntil
        self.addons = lease?.addons ?? []
        self.yearlyPrice = FIND.calculateCost(name)
    }
}

/// The state of each name. The times are missing if its owner has no lease collection.
access(all) fun main(names: [String]): [NameStatus] {
    return names.map(fun (name: String): NameStatus {
        return NameStatus(name)
    })
}
