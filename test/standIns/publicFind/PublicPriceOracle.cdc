/// Stands in for the FLOW/USD feed that the public .find reads. Only `put` is for tests.
access(all) contract PublicPriceOracle {

    access(self) var dollars: UFix64
    access(self) var updatedAt: UInt64?

    /// Without a height the price is always fresh.
    access(all) fun put(price: UFix64, height: UInt64?) {
        self.dollars = price
        self.updatedAt = height
    }

    access(all) view fun getLatestPrice(oracleAddr: Address): UFix64 {
        return self.dollars
    }

    access(all) view fun getLatestBlockHeight(oracleAddr: Address): UInt64 {
        return self.updatedAt ?? getCurrentBlock().height
    }

    init() {
        self.dollars = 0.5
        self.updatedAt = nil
    }
}
