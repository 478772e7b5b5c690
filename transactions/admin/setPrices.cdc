import "FindAdmin"
import "FindNamespaces"

/// Replaces the yearly prices of .find: dollars by the shortest length that each applies to.
transaction(prices: {Int: UFix64}) {
    prepare(signer: auth(CopyValue) &Account) {
        let treasurer = FindAdmin.asTreasurer(signer.storage.copy<Capability>(from: /storage/findTreasurer))
        FindNamespaces.setPrices(treasurer, prices: prices)
    }
}
