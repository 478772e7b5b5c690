import "Clock"
import "FIND"

access(all) struct CensusLease {
    access(all) let name: String
    access(all) let holder: Address
    access(all) let validUntil: UFix64
    access(all) let lockedUntil: UFix64

    init(_ lease: &FIND.NetworkLease) {
        self.name = lease.name
        // The lease's own `address` does not follow a move.
        self.holder = lease.profile.address
        self.validUntil = lease.validUntil
        self.lockedUntil = lease.lockedUntil
    }
}

access(all) struct CensusPage {
    access(all) let leases: [CensusLease]
    /// The next page's offset.
    access(all) let next: Int?

    init(offset: Int, limit: Int) {
        let all = FIND.getLeases()
        let now = Clock.time()
        self.leases = []
        self.next = offset + limit < all.length ? offset + limit : nil
        var at = offset
        while at < (self.next ?? all.length) {
            if all[at].lockedUntil > now {
                self.leases.append(CensusLease(all[at]))
            }
            at = at + 1
        }
    }
}

/// The names that are taken or locked, among all that were ever registered. None ever leaves that list, so a later page
/// can repeat a name but cannot miss one.
access(all) fun main(offsets: [Int], limit: Int): [CensusPage] {
    return offsets.map(fun (offset: Int): CensusPage {
        return CensusPage(offset: offset, limit: limit)
    })
}
