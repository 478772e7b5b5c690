import "FindAdmin"
import "FindCatalog"
import "FTRegistry"

access(all) struct SetUp {
    /// Those of the given types that are accepted tokens or in the catalog.
    access(all) let known: [String]
    access(all) let governs: Bool

    init(known: [String], governs: Bool) {
        self.known = known
        self.governs = governs
    }
}

/// How far a deployment is set up, and whether its account can still do the rest.
access(all) fun main(address: Address, types: [String]): SetUp {
    let role = getAuthAccount<auth(CopyValue) &Account>(address).storage.copy<Capability>(from: /storage/findGovernance)
    return SetUp(
        known: types.filter(view fun (type: String): Bool {
            return FTRegistry.findToken(type) != nil || FindCatalog.getEntry(type) != nil
        }),
        governs: role?.check<auth(FindAdmin.Govern) &FindAdmin.Admin>() ?? false
    )
}
