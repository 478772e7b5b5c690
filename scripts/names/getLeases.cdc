import "FIND"
import "FindIndex"
import "FindRegistry"

access(all) struct Lease {
    access(all) let name: String
    /// Expired, but still renewable.
    access(all) let locked: Bool
    access(all) let validUntil: UFix64
    access(all) let lockedUntil: UFix64
    access(all) let addons: [String]

    init(_ lease: &FindRegistry.Lease) {
        self.name = lease.name
        self.locked = FIND.getLeaseStatus(lease) == FIND.LeaseStatus.LOCKED
        self.validUntil = lease.validUntil
        self.lockedUntil = lease.getLockedUntil()
        self.addons = lease.getAddons()
    }
}

access(all) struct LeasePage {
    access(all) let items: [Lease]
    access(all) let cursor: UInt64?

    init(items: [Lease], cursor: UInt64?) {
        self.items = items
        self.cursor = cursor
    }
}

/// A page of a user's taken and locked names, the latest to arrive first.
access(all) fun main(user: String, cursor: UInt64?, limit: Int): LeasePage {
    let page = FindRegistry.borrowHoldings(FIND.resolveOrPanic(user))?.getPage(cursor: cursor, limit: limit) ?? FindIndex.getEmptyPage()
    let items: [Lease] = []
    for name in page.values {
        if let lease = FindRegistry.borrowLease(name as! String) {
            if FIND.getLeaseStatus(lease) != FIND.LeaseStatus.FREE {
                items.append(Lease(lease))
            }
        }
    }
    return LeasePage(items: items, cursor: page.cursor)
}
