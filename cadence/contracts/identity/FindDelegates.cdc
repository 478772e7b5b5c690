import "FungibleToken"
import "FlowToken"
import "FindAdmin"
import "FindLimits"
import "FindRent"

/// Lets one account act for another.
/// No right reaches funds, payment routing or names, since those contracts never ask here.
access(all) contract FindDelegates {

    /// On an account reference: choose that account's delegates.
    access(all) entitlement Appoint

    /// With no rights, the delegate is gone.
    access(all) event RightsSet(account: Address, delegate: Address, rights: [String])
    access(all) event AllRevoked(account: Address)

    access(self) let delegates: {Address: {Address: [String]}}

    access(all) view fun getDelegates(_ account: Address): {Address: [String]} {
        return self.delegates[account] ?? {}
    }

    /// Aborts unless `actor` is the account, or holds this right for it.
    access(all) view fun assertActs(_ actor: Address, account: Address, right: String) {
        if actor != account && !(self.getDelegates(account)[actor] ?? []).contains(right) {
            panic("NOT_DELEGATE: \(actor) has no right to \(right) for \(account)")
        }
    }

    /// Replaces a delegate's rights, out of "edit", "follow" and "post". Taking rights away works while paused.
    access(all) fun setRights(
        _ signer: auth(Appoint) &Account,
        delegate: Address,
        rights: [String],
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        FindLimits.checkCount(rights.length, field: "rights", max: 3)
        let delegates = self.getDelegates(signer.address)
        let held = delegates[delegate] ?? []
        for right in rights {
            assert(
                ["edit", "follow", "post"].contains(right),
                message: "RIGHT_UNKNOWN: \"\(right)\" is not edit, follow or post"
            )
            if !held.contains(right) {
                FindAdmin.assertRunning()
                FindLimits.checkAccount(delegate)
            }
        }
        delegates[delegate] = rights.length == 0 ? nil : rights
        FindLimits.checkCount(delegates.length, field: "an account's delegates", max: 16)
        self.store(delegates, account: signer.address, rent: rent)
        emit RightsSet(account: signer.address, delegate: delegate, rights: rights)
    }

    access(all) fun revokeAll(_ signer: auth(Appoint) &Account) {
        self.store({}, account: signer.address, rent: nil)
        emit AllRevoked(account: signer.address)
    }

    access(self) fun store(
        _ delegates: {Address: [String]},
        account: Address,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        FindRent.settle(account, bytes: (delegates.length - self.getDelegates(account).length) * 250, rent: rent)
        self.delegates[account] = delegates.length == 0 ? nil : delegates
    }

    init() {
        self.delegates = {}
    }
}
