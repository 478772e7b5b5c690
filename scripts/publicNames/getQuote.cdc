import "FIND"

#include("publicLeasePrice")

access(all) struct Cost {
    access(all) let dollars: UFix64
    /// In FLOW, or else the dollars again.
    access(all) let amount: UFix64

    init(dollars: UFix64, amount: UFix64) {
        self.dollars = dollars
        self.amount = amount
    }
}

/// What registering or renewing a name on the public .find costs now.
access(all) fun main(name: String, years: UInt8, inFlow: Bool): Cost {
    let dollars = priceOfYears(years, yearly: FIND.calculateCost(name))
    let amount = inFlow ? priceOfYears(years, yearly: FIND.calculateCostInFlow(name)) : dollars
    return Cost(dollars: dollars, amount: amount)
}
