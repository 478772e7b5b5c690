import "Clock"
import "FindAdmin"
import "FTRegistry"

/// A rate for FLOW that the treasurer sets. It counts once governance has made it FLOW's rate source.
access(all) contract FindFixedRate {

    access(all) event RateSet(dollarsPerFlow: UFix64)

    access(all) let source: Capability<&{FTRegistry.RateSource}>
    access(contract) var rate: FTRegistry.Rate

    access(all) resource Source: FTRegistry.RateSource {
        access(all) view fun getRate(): FTRegistry.Rate {
            return FindFixedRate.rate
        }
    }

    access(all) fun set(_ treasurer: auth(FindAdmin.Treasure) &FindAdmin.Admin, dollarsPerFlow: UFix64) {
        pre {
            dollarsPerFlow > 0.0: "AMOUNT_TOO_SMALL: the rate of FLOW must be above zero"
        }
        self.rate = FTRegistry.Rate(dollarsPerToken: dollarsPerFlow, updatedAt: Clock.time())
        emit RateSet(dollarsPerFlow: dollarsPerFlow)
    }

    init() {
        self.rate = FTRegistry.Rate(dollarsPerToken: 0.0, updatedAt: 0.0)
        self.account.storage.save(<-create Source(), to: /storage/findFixedRate)
        self.source = self.account.capabilities.storage.issue<&{FTRegistry.RateSource}>(/storage/findFixedRate)
        self.account.capabilities.publish(self.source, at: /public/findFixedRate)
    }
}
