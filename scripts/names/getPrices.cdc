import "FIND"
import "FindNamespaces"

access(all) struct Prices {
    /// Dollars a year, by the shortest length that each price applies to.
    access(all) let names: {Int: UFix64}
    /// Dollars, paid once.
    access(all) let addons: {String: UFix64}

    init() {
        self.names = FindNamespaces.borrowNamespace("find").getPrices()
        self.addons = FIND.getAddonPrices()
    }
}

/// The price tables of .find.
access(all) fun main(): Prices {
    return Prices()
}
