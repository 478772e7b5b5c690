import "FIND"

#include("publicAddonDollars")

access(all) struct Prices {
    access(all) let names: {Int: UFix64}
    access(all) let addons: {String: UFix64}

    init() {
        self.names = {}
        var sample = "zz"
        var shorter: UFix64? = nil
        while sample.length < 16 {
            sample = "\(sample)z"
            let dollars = FIND.calculateCost(sample)
            if dollars != shorter {
                self.names[sample.length] = dollars
            }
            shorter = dollars
        }
        self.addons = {}
        for addon in ["forge", "premiumForge"] {
            self.addons[addon] = dollarsForAddon(addon)
        }
    }
}

/// The price tables of the public .find, in dollars.
access(all) fun main(): Prices {
    return Prices()
}
