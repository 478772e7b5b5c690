import "FIND"

access(all) struct Lease {
    access(all) let name: String
    access(all) let locked: Bool
    access(all) let validUntil: UFix64
    access(all) let lockedUntil: UFix64
    access(all) let addons: [String]

    init(_ lease: FIND.LeaseInformation) {
        self.name = lease.name
        self.locked = lease.currentTime >= lease.validUntil
        self.validUntil = lease.validUntil
        self.lockedUntil = lease.lockedUntil
        self.addons = lease.addons
    }
}

/// All of a user's taken and locked names.
access(all) fun main(user: String): [Lease] {
    let leases: [Lease] = []
    let owner = FIND.resolve(user) ?? panic("NAME_NOT_REGISTERED: \"\(user)\" does not resolve to an account")
    let collection = getAccount(owner).capabilities.borrow<&{FIND.LeaseCollectionPublic}>(FIND.LeasePublicPath)
    for lease in collection?.getLeaseInformation() ?? [] {
        if lease.currentTime < lease.lockedUntil && FIND.status(lease.name).owner == owner {
            leases.append(Lease(lease))
        }
    }
    return leases
}
