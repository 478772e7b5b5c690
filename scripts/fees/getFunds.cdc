import "FlowFees"
import "FlowStorageFees"

/// What an account holds, and the prices that decide how much of it can go to a fee.
access(all) struct Funds {
    access(all) let balance: UFix64
    access(all) let storageUsed: UInt64
    access(all) let minimumBalance: UFix64
    access(all) let megabytesPerFlow: UFix64
    access(all) let surgeFactor: UFix64
    access(all) let inclusionCost: UFix64
    access(all) let executionCost: UFix64

    init(account: &Account, fees: FlowFees.FeeParameters) {
        self.balance = account.balance
        self.storageUsed = account.storage.used
        self.minimumBalance = FlowStorageFees.minimumStorageReservation
        self.megabytesPerFlow = FlowStorageFees.storageMegaBytesPerReservedFLOW
        self.surgeFactor = fees.surgeFactor
        self.inclusionCost = fees.inclusionEffortCost
        self.executionCost = fees.executionEffortCost
    }
}

access(all) fun main(address: Address): Funds {
    return Funds(account: getAccount(address), fees: FlowFees.getFeeParameters())
}
