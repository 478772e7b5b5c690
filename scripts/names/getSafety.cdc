import "FIND"
import "FindGuardian"
import "FindRecovery"
import "FindRegistry"

access(all) struct Safety {
    /// Whether the guardian's lock holds.
    access(all) let guarded: Bool
    /// Set while an unlock is under way.
    access(all) let unlocksAt: UFix64?
    access(all) let recovery: Address?
    access(all) let recoveryRequest: FindRecovery.Request?

    init(_ lease: &FindRegistry.Lease) {
        self.guarded = FindGuardian.isGuarded(lease)
        self.unlocksAt = FindGuardian.getUnlocksAt(lease)
        self.recovery = FindRecovery.getAddress(lease)
        self.recoveryRequest = FindRecovery.getRequest(lease)
    }
}

/// The guardian and recovery state of a name that is not free.
access(all) fun main(name: String): Safety? {
    return FIND.status(name).owner == nil ? nil : Safety(FindRegistry.borrowRenewableLease(name))
}
