import "FIND"
import "FindAdmin"

/// Adds an add-on, or changes its price in dollars.
transaction(addon: String, price: UFix64) {
    prepare(signer: auth(CopyValue) &Account) {
        let treasurer = FindAdmin.asTreasurer(signer.storage.copy<Capability>(from: /storage/findTreasurer))
        FIND.setAddonPrice(treasurer, addon: addon, price: price)
    }
}
