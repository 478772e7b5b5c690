import "FindMarket"
import "FindTenants"

access(all) struct Platform {
    access(all) let tenants: [String]
    access(all) let ways: [String]
    /// The fraction of every sale that goes to the treasury.
    access(all) let cut: UFix64
    /// Type identifiers, ways and addresses that no tenant can trade.
    access(all) let blocked: [String]

    view init(tenants: [String], ways: [String], cut: UFix64, blocked: [String]) {
        self.tenants = tenants
        self.ways = ways
        self.cut = cut
        self.blocked = blocked
    }
}

/// What all tenants share.
access(all) fun main(): Platform {
    return Platform(
        tenants: FindTenants.getNames(),
        ways: FindMarket.getWays(),
        cut: FindTenants.platformCut,
        blocked: FindTenants.getBlocked()
    )
}
