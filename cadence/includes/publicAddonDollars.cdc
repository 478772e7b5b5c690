import "FIND"

/// The contract tells only an add-on's price in FLOW, rounded down, so this finds the nearest cent.
access(all) fun dollarsForAddon(_ addon: String): UFix64 {
    let cents = FIND.calculateAddonCostInFlow(addon) * FIND.getLatestPrice() * 100.0
    return UFix64(UInt64(cents + 0.5)) / 100.0
}
