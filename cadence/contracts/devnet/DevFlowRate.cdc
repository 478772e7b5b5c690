import "Clock"
import "FTRegistry"

/// The devnet's FLOW rate. Anyone may set it, so it never goes live.
access(all) contract DevFlowRate {

    access(contract) var dollarsPerFlow: UFix64
    /// The rate keeps this age as time moves, so it is stale only when a test wants that.
    access(contract) var age: UFix64

    access(all) resource Source: FTRegistry.RateSource {
        access(all) view fun getRate(): FTRegistry.Rate {
            return FTRegistry.Rate(
                dollarsPerToken: DevFlowRate.dollarsPerFlow,
                updatedAt: Clock.time() - DevFlowRate.age
            )
        }
    }

    access(all) fun set(dollarsPerFlow: UFix64, age: UFix64) {
        self.dollarsPerFlow = dollarsPerFlow
        self.age = age
    }

    init() {
        self.dollarsPerFlow = 0.5
        self.age = 0.0
        self.account.storage.save(<-create Source(), to: /storage/devFlowRate)
        let source = self.account.capabilities.storage.issue<&Source>(/storage/devFlowRate)
        self.account.capabilities.publish(source, at: /public/devFlowRate)
    }
}
