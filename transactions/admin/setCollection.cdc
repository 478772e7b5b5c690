import "FindAdmin"
import "FindCatalog"
import "FindPlaces"

/// Gives an NFT type an alias in the catalog.
transaction(alias: String, type: String, verified: Bool) {
    prepare(signer: auth(CopyValue) &Account) {
        let governor = FindAdmin.asGovernor(signer.storage.copy<Capability>(from: /storage/findGovernance))
        FindCatalog.setEntry(governor, alias: alias, type: type, verified: verified)
        FindPlaces.followCatalog()
    }
}
