import "DevFlowRate"

/// Sets what a FLOW is worth on the devnet, and how many seconds old that rate is.
transaction(dollarsPerFlow: UFix64, age: UInt32) {
    prepare(_: &Account) {
        DevFlowRate.set(dollarsPerFlow: dollarsPerFlow, age: UFix64(age))
    }
}
