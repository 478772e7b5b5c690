import "FindAdmin"
import "FindCatalog"

/// Takes a collection out of the catalog.
transaction(collection: String) {
    prepare(signer: auth(CopyValue) &Account) {
        let governor = FindAdmin.asGovernor(signer.storage.copy<Capability>(from: /storage/findGovernance))
        FindCatalog.removeEntry(governor, collection: collection)
    }
}
