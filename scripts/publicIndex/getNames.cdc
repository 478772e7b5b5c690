import "FIND"

#include("publicNameOf")

access(all) struct IndexedLease {
    access(all) let name: String
    access(all) let validUntil: UFix64
    access(all) let lockedUntil: UFix64

    init(_ lease: FIND.LeaseInformation) {
        self.name = lease.name
        self.validUntil = lease.validUntil
        self.lockedUntil = lease.lockedUntil
    }
}

access(all) struct IndexedNames {
    access(all) let primary: String?
    /// Those that were not known.
    access(all) let leases: [IndexedLease]
    /// Those that were known, and are free, another's or nobody's.
    access(all) let lost: [String]

    init(_ address: Address, known: [String]) {
        self.primary = nameOf(address)
        self.leases = []
        self.lost = []
        let isKnown: {String: Bool} = {}
        for name in known {
            isKnown[name] = true
            if !isHeld(name, by: address) {
                self.lost.append(name)
            }
        }
        let published = getAccount(address).capabilities.borrow<&{FIND.LeaseCollectionPublic}>(FIND.LeasePublicPath)
        if let collection = published as? &FIND.LeaseCollection {
            for name in collection.getLeases() {
                if let lease = isKnown[name] == nil && isHeld(name, by: address) ? collection.getLease(name) : nil {
                    self.leases.append(IndexedLease(lease))
                }
            }
        }
    }
}

access(all) fun isHeld(_ name: String, by address: Address): Bool {
    if !FIND.validateFindName(name) {
        return false
    }
    let status = FIND.status(name)
    return status.owner == address && status.status != FIND.LeaseStatus.FREE
}

/// `known` has, for each address, the names that the caller takes it to hold.
access(all) fun main(addresses: [Address], known: [[String]]): [IndexedNames] {
    let found: [IndexedNames] = []
    for at, address in addresses {
        found.append(IndexedNames(address, known: known[at]))
    }
    return found
}
