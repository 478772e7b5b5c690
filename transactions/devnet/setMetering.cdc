import "FlowFees"

/// Sets what each kind of operation weighs, and what a transaction and a unit of effort cost.
/// The emulator reads its weights from the account of FungibleToken, which is `parameters`.
transaction(weights: {UInt64: UInt64}, inclusionCost: UFix64, executionCost: UFix64) {
    prepare(service: auth(BorrowValue) &Account, parameters: auth(LoadValue, SaveValue) &Account) {
        let _ = parameters.storage.load<{UInt64: UInt64}>(from: /storage/executionEffortWeights)
        parameters.storage.save(weights, to: /storage/executionEffortWeights)
        let fees = service.storage.borrow<&FlowFees.Administrator>(from: /storage/flowFeesAdmin)
            ?? panic("ROLE_REQUIRED: only the service account can set the fees")
        fees.setFeeParameters(surgeFactor: 1.0, inclusionEffortCost: inclusionCost, executionEffortCost: executionCost)
    }
}
