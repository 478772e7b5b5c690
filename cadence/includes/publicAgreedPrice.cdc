/// The contracts of the public .find know no maximum.
access(all) fun checkAgreed(_ price: UFix64, maxAmount: UFix64) {
    if price > maxAmount {
        panic("PRICE_ABOVE_MAX: the price is \(price), above the maxAmount of \(maxAmount)")
    }
}
