/// The chain's weight for each of these kinds of operation, in 65,536ths of a compute unit.
access(all) fun main(parameters: Address, kinds: [UInt64]): [UInt64] {
    let storage = getAuthAccount<auth(BorrowValue) &Account>(parameters).storage
    let weights = storage.borrow<&{UInt64: UInt64}>(from: /storage/executionEffortWeights)
    return kinds.map(fun (kind: UInt64): UInt64 {
        if let known = weights {
            return known[kind] ?? 0
        }
        return 0
    })
}
