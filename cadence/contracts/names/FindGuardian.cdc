import "FungibleToken"
import "FlowToken"
import "Clock"
import "FindAdmin"
import "FindRegistry"
import "FindRent"

/// A lock against moving, selling and burning a name, and against a change of its recovery address.
/// Opening it takes 7 days, in which an owner whose key was stolen can recover the name.
access(all) contract FindGuardian {

    /// On an account reference: lock and unlock that account's names.
    access(all) entitlement Guard

    /// Also when an unlock is called off.
    access(all) event Locked(name: String, generation: UInt64)
    access(all) event UnlockRequested(name: String, generation: UInt64, unlocksAt: UFix64)

    /// By generation. `UFix64.max` until an unlock is requested.
    access(self) let guardedUntil: {UInt64: UFix64}

    access(all) view fun isGuarded(_ lease: &FindRegistry.Lease): Bool {
        if let until = self.guardedUntil[lease.generation] {
            return until == UFix64.max || Clock.time() < self.addPauses(until)
        }
        return false
    }

    /// Nil unless an unlock is under way.
    access(all) view fun getUnlocksAt(_ lease: &FindRegistry.Lease): UFix64? {
        let until = self.guardedUntil[lease.generation] ?? UFix64.max
        return until != UFix64.max && self.isGuarded(lease) ? self.addPauses(until) : nil
    }

    /// Nobody can recover a name in a pause, so that does not count toward the 7 days.
    access(self) view fun addPauses(_ until: UFix64): UFix64 {
        return until + FindAdmin.getPaused(from: until - 604_800.0, to: Clock.time())
    }

    access(all) view fun assertUnguarded(_ lease: &FindRegistry.Lease) {
        if self.isGuarded(lease) {
            panic("NAME_GUARDED: \"\(lease.name)\" is locked by its guardian. Unlocking takes 7 days")
        }
    }

    /// Locks a name, or calls off its unlock. Works while paused and after expiry, since it only makes a name safer.
    access(all) fun lock(
        _ signer: auth(Guard) &Account,
        name: String,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        let lease = FindRegistry.borrowOwnLease(name, holder: signer.address)
        if self.guardedUntil.insert(key: lease.generation, UFix64.max) == nil {
            FindRent.charge(signer.address, bytes: 64, rent: rent)
        }
        emit Locked(name: name, generation: lease.generation)
    }

    access(all) fun requestUnlock(_ signer: auth(Guard) &Account, name: String) {
        FindAdmin.assertRunning()
        let lease = FindRegistry.borrowOwnLease(name, holder: signer.address)
        assert(self.isGuarded(lease), message: "NAME_NOT_GUARDED: \"\(name)\" is not locked")
        if let unlocksAt = self.getUnlocksAt(lease) {
            panic("UNLOCK_PENDING: \"\(name)\" is being unlocked already, and stays locked until @\(UInt64(unlocksAt))")
        }
        let unlocksAt = Clock.time() + 604_800.0
        self.guardedUntil[lease.generation] = unlocksAt
        emit UnlockRequested(name: name, generation: lease.generation, unlocksAt: unlocksAt)
    }

    init() {
        self.guardedUntil = {}
    }
}
