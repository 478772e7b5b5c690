import "FlowToken"
import "PublicPriceOracle"
import "Clock"
import "FTRegistry"

/// FLOW's rate from Increment's oracle, which is free and dates a price by block height.
access(all) contract FindIncrementRate {

    access(all) resource Source: FTRegistry.OracleSource {
        access(all) fun fetchRate(payment: @FlowToken.Vault): FTRegistry.Rate {
            assert(payment.balance == 0.0, message: "RATE_UNAVAILABLE: this oracle takes no fee")
            destroy payment
            // The deploy leaves the account of the FLOW/USD feed here.
            let feed = FindIncrementRate.account.storage.copy<Address>(from: /storage/findIncrementFeed)
                ?? panic("RATE_UNAVAILABLE: no feed of Increment's has been chosen")
            let published = PublicPriceOracle.getLatestBlockHeight(oracleAddr: feed)
            let height = getCurrentBlock().height
            assert(published <= height, message: "RATE_UNAVAILABLE: the rate of FLOW is dated in the future")
            // A block counts as a second. Flow's come a little faster, so the age errs on the old side.
            return FTRegistry.Rate(
                dollarsPerToken: PublicPriceOracle.getLatestPrice(oracleAddr: feed),
                updatedAt: Clock.time().saturatingSubtract(UFix64(height - published))
            )
        }
    }

    init() {
        self.account.storage.save(<-create Source(), to: /storage/findIncrementRate)
        let source = self.account.capabilities.storage.issue<&{FTRegistry.RateSource}>(/storage/findIncrementRate)
        self.account.capabilities.publish(source, at: /public/findIncrementRate)
    }
}
