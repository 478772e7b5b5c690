import "FlowFees"
import "FlowStorageFees"

access(all) struct Funds {
    access(all) let balance: UFix64
    access(all) let needed: UFix64

    init(balance: UFix64, needed: UFix64) {
        self.balance = balance
        self.needed = needed
    }
}

/// The FLOW that an account has, and what it needs to store `bytes` more and pay for `transactions`.
access(all) fun main(address: Address, bytes: UInt64, transactions: UInt64): Funds {
    let account = getAccount(address)
    let megabytes = FlowStorageFees.convertUInt64StorageBytesToUFix64Megabytes(account.storage.used + bytes)
    // Each is allowed 1,000 compute units. While one runs, the fee of its whole limit does not count towards storage.
    let reserve = transactions == 0 ? 0.0 : FlowFees.computeFees(inclusionEffort: 1.0, executionEffort: 0.00009999)
    let fees = UFix64(transactions) * FlowFees.computeFees(inclusionEffort: 1.0, executionEffort: 0.00001) + reserve
    return Funds(balance: account.balance, needed: FlowStorageFees.storageCapacityToFlow(megabytes) + fees)
}
