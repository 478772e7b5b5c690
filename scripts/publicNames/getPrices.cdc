import "FIND"

access(all) struct Prices {
    access(all) let names: {Int: UFix64}
    access(all) let addons: {String: UFix64}

    init() {
        self.names = {}
        var sample = "zz"
        var shorter: UFix64? = nil
        while sample.length < 16 {
            sample = sample.concat("z")
            let dollars = FIND.calculateCost(sample)
            if dollars != shorter {
                self.names[sample.length] = dollars
            }
            shorter = dollars
        }
        self.addons = {}
        for addon in ["forge", "premiumForge"] {
            // The contract tells only the price in FLOW, rounded down, so this finds the nearest cent.
            let cents = FIND.calculateAddonCostInFlow(addon) * FIND.getLatestPrice() * 100.0
            self.addons[addon] = UFix64(UInt64(cents + 0.5)) / 100.0
        }
    }
}

/// The price tables of the public .find, in dollars.
access(all) fun main(): Prices {
    return Prices()
}
