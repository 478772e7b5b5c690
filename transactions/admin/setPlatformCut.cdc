import "FindAdmin"
import "FindTenants"

/// Sets the fraction of every new order that goes to the treasury.
transaction(rate: UFix64) {
    prepare(signer: auth(CopyValue) &Account) {
        let treasurer = FindAdmin.asTreasurer(signer.storage.copy<Capability>(from: /storage/findTreasurer))
        FindTenants.setPlatformCut(treasurer, rate: rate)
    }
}
