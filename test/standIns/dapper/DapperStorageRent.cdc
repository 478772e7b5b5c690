/// Stands in for the contract through which Dapper tops up its users' storage. It never aborts, and here never pays.
access(all) contract DapperStorageRent {
    access(all) event RefilledFailed(address: Address, reason: String)

    access(all) fun tryRefill(_ address: Address) {
        emit RefilledFailed(address: address, reason: "A stand-in has no FLOW to give.")
    }
}
