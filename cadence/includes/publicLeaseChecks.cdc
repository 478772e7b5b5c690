import "FIND"

/// Aborts unless a name can be registered.
access(all) fun checkNameIsFree(_ name: String) {
    let state = FIND.status(name).status
    assert(state != FIND.LeaseStatus.TAKEN, message: "NAME_TAKEN: \"\(name)\" is taken")
    assert(state != FIND.LeaseStatus.LOCKED, message: "NAME_LOCKED: \"\(name)\" can only be renewed, by its holder")
}

/// A taken or locked name of the signer's. A lease stays in its collection after the name is lost, and the contract
/// would let it pay for the next holder.
access(all) fun ownLeaseOf(_ name: String, _ leases: &FIND.LeaseCollection): FIND.LeaseInformation {
    if let lease = leases.getLease(name) {
        return lease
    }
    if FIND.status(name).status == FIND.LeaseStatus.FREE {
        panic("NAME_NOT_REGISTERED: nobody holds \"\(name)\". Register it first")
    }
    panic("NOT_NAME_OWNER: \"\(name)\" is someone else's, and on the public .find only its holder can do this")
}

/// The same, and not locked.
access(all) fun heldLeaseOf(_ name: String, _ leases: &FIND.LeaseCollection): FIND.LeaseInformation {
    let lease = ownLeaseOf(name, leases)
    assert(lease.status == "TAKEN", message: "NAME_LOCKED: \"\(name)\" has expired. Renew it first")
    return lease
}

access(all) fun checkAddonIsNew(_ addon: String, to: FIND.LeaseInformation) {
    assert(!to.addons.contains(addon), message: "ADDON_ACTIVE: \"\(to.name)\" already has \(addon)")
}
