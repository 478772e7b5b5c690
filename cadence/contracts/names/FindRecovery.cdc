import "FungibleToken"
import "FlowToken"
import "Clock"
import "FIND"
import "FindAdmin"
import "FindGuardian"
import "FindLimits"
import "FindRegistry"
import "FindRent"

/// A way back to a name whose key is lost: an address that the owner named can move it, after 3 days' notice.
access(all) contract FindRecovery {

    /// On an account reference: act as an owner or as a recovery address.
    access(all) entitlement Recover

    access(all) event RecoverySet(name: String, generation: UInt64, recovery: Address?)
    access(all) event Requested(name: String, generation: UInt64, to: Address, completesAt: UFix64)
    access(all) event Cancelled(name: String, generation: UInt64, by: Address)
    access(all) event Completed(name: String, generation: UInt64, to: Address)

    access(all) struct Request {
        access(all) let to: Address
        access(all) let completesAt: UFix64

        view init(to: Address, completesAt: UFix64) {
            self.to = to
            self.completesAt = completesAt
        }
    }

    // By generation, so both end when the name changes hands.
    access(self) let addresses: {UInt64: Address}
    access(self) let requests: {UInt64: Request}

    access(all) view fun getAddress(_ lease: &FindRegistry.Lease): Address? {
        return self.addresses[lease.generation]
    }

    access(all) view fun getRequest(_ lease: &FindRegistry.Lease): Request? {
        return self.requests[lease.generation]
    }

    /// Nil removes the address. Either way, a request under way is cancelled.
    access(all) fun setRecovery(
        _ signer: auth(Recover) &Account,
        name: String,
        recovery: Address?,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        let lease = FindRegistry.borrowOwnLease(name, holder: signer.address)
        FindGuardian.assertUnguarded(lease)
        if let address = recovery {
            FindAdmin.assertRunning()
            // Otherwise recovery would be a way to transfer.
            FIND.assertTransferable(name)
            assert(
                address != signer.address,
                message: "RECOVERY_INVALID: an account cannot be its own recovery address"
            )
            FindLimits.checkAccount(address)
            // Room for a request too.
            FindRent.charge(signer.address, bytes: self.getAddress(lease) == nil ? 200 : 0, rent: rent)
        }
        if self.getRequest(lease) != nil {
            self.cancel(signer, name: name)
        }
        self.addresses[lease.generation] = recovery
        emit RecoverySet(name: name, generation: lease.generation, recovery: recovery)
    }

    /// A guardian's lock does not stop this: it is there to keep the recovery address in place.
    access(all) fun request(_ signer: auth(Recover) &Account, name: String, to: Address) {
        FindAdmin.assertRunning()
        let lease = FindRegistry.borrowTakenLease(name)
        assert(
            self.getAddress(lease) == signer.address,
            message: "NOT_RECOVERY_ADDRESS: \(signer.address) cannot recover \"\(name)\""
        )
        assert(
            self.getRequest(lease) == nil,
            message: "RECOVERY_PENDING: \"\(name)\" is being recovered already. Cancel that first"
        )
        assert(to != lease.holder, message: "ALREADY_OWNER: \(to) already holds \"\(name)\"")
        FindLimits.checkAccount(to)
        let request = Request(to: to, completesAt: Clock.time() + 259_200.0)
        self.requests[lease.generation] = request
        emit Requested(name: name, generation: lease.generation, to: to, completesAt: request.completesAt)
    }

    /// For the owner or the recovery address. Works while paused.
    access(all) fun cancel(_ signer: auth(Recover) &Account, name: String) {
        let lease = FindRegistry.borrowRenewableLease(name)
        assert(
            signer.address == lease.holder || signer.address == self.getAddress(lease),
            message: "NOT_RECOVERY_ADDRESS: only the owner and the recovery address can cancel"
        )
        let _ = self.takeRequest(lease)
        emit Cancelled(name: name, generation: lease.generation, by: signer.address)
    }

    /// Anyone may, since the destination is fixed.
    access(all) fun complete(
        _ signer: auth(Recover) &Account,
        name: String,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        FindAdmin.assertRunning()
        let lease = FindRegistry.borrowTakenLease(name)
        let request = self.takeRequest(lease)
        assert(
            Clock.time() >= request.completesAt,
            message: "RECOVERY_TOO_EARLY: the owner can object until @\(UInt64(request.completesAt))"
        )
        self.addresses[lease.generation] = nil
        emit Completed(name: name, generation: lease.generation, to: request.to)
        FIND.reassign(lease, to: request.to, payer: signer.address, rent: rent)
    }

    access(self) fun takeRequest(_ lease: &FindRegistry.Lease): Request {
        return self.requests.remove(key: lease.generation)
            ?? panic("RECOVERY_NOT_REQUESTED: \"\(lease.name)\" is not being recovered")
    }

    init() {
        self.addresses = {}
        self.requests = {}
    }
}
