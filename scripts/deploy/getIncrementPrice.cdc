import "PublicPriceOracle"

access(all) struct IncrementPrice {
    access(all) let dollars: UFix64
    /// In blocks. Below zero if the price is dated in the future.
    access(all) let age: Int

    init(dollars: UFix64, age: Int) {
        self.dollars = dollars
        self.age = age
    }
}

/// The price in one of Increment's feeds. It imports nothing of findkit, so that it can run before an install.
access(all) fun main(feed: Address): IncrementPrice {
    return IncrementPrice(
        dollars: PublicPriceOracle.getLatestPrice(oracleAddr: feed),
        age: Int(getCurrentBlock().height) - Int(PublicPriceOracle.getLatestBlockHeight(oracleAddr: feed))
    )
}
