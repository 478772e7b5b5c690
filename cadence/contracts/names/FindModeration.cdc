import "FungibleToken"
import "FlowToken"
import "FIND"
import "FindAdmin"
import "FindLimits"
import "FindRegistry"

/// The moderator's one power over names. It is always used in public, with a reason.
access(all) contract FindModeration {

    /// On an account reference: pay for the storage of a reclaim.
    access(all) entitlement Reclaim

    /// With no `newOwner` the name became free.
    access(all) event NameReclaimed(
        name: String,
        previousOwner: Address,
        newOwner: Address?,
        moderator: Address,
        reason: String
    )

    /// Overrides a guardian and a namespace's ban on transfers, and works while paused.
    access(all) fun reclaim(
        _ moderator: auth(FindAdmin.Moderate) &FindAdmin.Admin,
        signer: auth(Reclaim) &Account,
        name: String,
        to: Address?,
        reason: String,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        FindLimits.checkText(reason, field: "reason", max: 256)
        let visible = reason.utf8.filter(view fun (byte: UInt8): Bool { return byte != 0x20 })
        assert(visible.length > 0, message: "REASON_REQUIRED: say why the name is reclaimed")
        let lease = FindRegistry.borrowRenewableLease(name)
        emit NameReclaimed(
            name: name,
            previousOwner: lease.holder,
            newOwner: to,
            moderator: signer.address,
            reason: reason
        )
        if let newOwner = to {
            FIND.reassign(lease, to: newOwner, payer: signer.address, rent: rent)
        } else {
            FIND.release(lease)
        }
    }
}
