import "FlowFees"

/// The fee of a transaction that uses all of its compute limit. Flow counts one unit as an effort of 0.00000001.
access(all) fun main(computeLimit: UInt32): UFix64 {
    return FlowFees.computeFees(inclusionEffort: 1.0, executionEffort: UFix64(computeLimit) / 100_000_000.0)
}
