/// Stands in for the FLOW/USD feed that the public .find reads. It tells its age, since a test's chain is too short for
/// a height to be old.
access(all) contract PublicPriceOracle {

    access(self) var dollars: UFix64
    access(all) var blocksOld: UInt64

    access(all) fun put(price: UFix64, blocksOld: UInt64) {
        self.dollars = price
        self.blocksOld = blocksOld
    }

    access(all) view fun getLatestPrice(oracleAddr: Address): UFix64 {
        return self.dollars
    }

    init() {
        self.dollars = 0.5
        self.blocksOld = 0
    }
}
