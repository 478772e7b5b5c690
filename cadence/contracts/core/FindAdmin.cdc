import "FindHalts"

/// Roles and the pause switch.
///
/// There is one `Admin` resource. A role is a capability to it with that role's entitlement,
/// and an admin function in any contract asks for the matching reference as proof.
access(all) contract FindAdmin {

    /// Roles, tokens, namespaces and tenants, and the only way out of a pause.
    access(all) entitlement Govern
    /// Prices, and withdrawing fees.
    access(all) entitlement Treasure
    /// Reclaiming names.
    access(all) entitlement Moderate
    /// Pausing further.
    access(all) entitlement Pause

    access(all) event RoleGranted(role: String, account: Address)
    access(all) event RoleAccepted(role: String, account: Address)
    access(all) event RoleRevoked(role: String, account: Address)
    access(all) event StateChanged(state: String)

    access(all) resource Admin {}

    access(all) struct Grant {
        access(all) let role: String
        access(all) let account: Address
        access(all) let accepted: Bool

        view init(role: String, account: Address, accepted: Bool) {
            self.role = role
            self.account = account
            self.accepted = accepted
        }
    }

    access(self) var state: String
    /// Capability ids by role and holder.
    access(self) let grants: {String: {Address: UInt64}}
    /// The ids of capabilities that still wait in the account inbox.
    access(self) let waiting: {UInt64: Bool}

    /// "running", "publishingPaused" or "paused".
    access(all) view fun getState(): String {
        return self.state
    }

    /// The seconds between two times, neither in the future, for which the system was paused.
    access(all) view fun getPaused(from: UFix64, to: UFix64): UFix64 {
        // A pause that began before the upgrade that brought the record is not on it until it ends.
        return self.state == "paused" && !FindHalts.isOnRecord("pause")
            ? to.saturatingSubtract(from > FindHalts.installedAt ? from : FindHalts.installedAt)
            : FindHalts.getHalted("pause", from: from, to: to)
    }

    access(all) view fun assertRunning() {
        assert(self.state != "paused", message: "PAUSED: the system is paused. Claims, cancels and refunds still work")
    }

    access(all) view fun assertPublishing() {
        self.assertRunning()
        assert(self.state == "running", message: "PUBLISHING_PAUSED: publishing is paused. Try again later")
    }

    // These borrow the caller's own capability, and say which role is missing.

    access(all) view fun asGovernor(_ role: Capability?): auth(Govern) &Admin {
        return (role ?? self.refuse("governance")).borrow<auth(Govern) &Admin>() ?? self.refuse("governance")
    }

    access(all) view fun asTreasurer(_ role: Capability?): auth(Treasure) &Admin {
        return (role ?? self.refuse("treasurer")).borrow<auth(Treasure) &Admin>() ?? self.refuse("treasurer")
    }

    access(all) view fun asModerator(_ role: Capability?): auth(Moderate) &Admin {
        return (role ?? self.refuse("moderator")).borrow<auth(Moderate) &Admin>() ?? self.refuse("moderator")
    }

    access(all) view fun asEmergency(_ role: Capability?): auth(Pause) &Admin {
        return (role ?? self.refuse("emergency")).borrow<auth(Pause) &Admin>() ?? self.refuse("emergency")
    }

    access(all) fun setState(_ governor: auth(Govern) &Admin, state: String) {
        self.changeState(state)
    }

    access(all) fun pause(_ emergency: auth(Pause) &Admin, state: String) {
        pre {
            self.severity(state) > self.severity(self.state):
                "PAUSE_NOT_FURTHER: the state is already \(self.state), and only governance can relax it"
        }
        self.changeState(state)
    }

    /// Where a holder keeps the capability of a role.
    access(all) view fun getRolePath(_ role: String): StoragePath {
        switch role {
            case "governance": return /storage/findGovernance
            case "treasurer": return /storage/findTreasurer
            case "moderator": return /storage/findModerator
            case "emergency": return /storage/findEmergency
        }
        panic("ROLE_UNKNOWN: \"\(role)\" is not governance, treasurer, moderator or emergency")
    }

    /// The name under which a granted capability waits in this account's inbox.
    access(all) view fun getInboxName(role: String, account: Address): String {
        return "find-\(role)-\(account)"
    }

    access(all) fun getGrants(): [Grant] {
        let grants: [Grant] = []
        for role in self.grants {
            let holders = self.holders(role)
            for account in holders {
                let isWaiting = self.waiting.containsKey(holders[account] ?? 0)
                grants.append(Grant(role: role, account: account, accepted: !isWaiting))
            }
        }
        return grants
    }

    /// Leaves the capability in the account inbox, for `to` to claim.
    access(all) fun grant(_ governor: auth(Govern) &Admin, role: String, to: Address) {
        pre {
            !self.holders(role).containsKey(to): "ROLE_HELD: \(to) has already been granted \(role)"
            self.holders(role).length < 32: "TOO_MANY: a role has at most 32 holders. Revoke one first"
        }
        let capability = self.issue(role: role, to: to)
        self.waiting[capability.id] = true
        self.account.inbox.publish(capability, name: self.getInboxName(role: role, account: to), recipient: to)
    }

    /// Records that a holder has claimed a role. Only a claimed capability can be shown here.
    access(all) fun confirm(role: String, account: Address, capability: Capability) {
        pre {
            capability.address == self.account.address && self.holders(role)[account] == capability.id:
                "ROLE_REQUIRED: \(account) has not been granted \(role)"
        }
        if self.waiting.remove(key: capability.id) != nil {
            emit RoleAccepted(role: role, account: account)
        }
    }

    access(all) fun revoke(_ governor: auth(Govern) &Admin, role: String, from: Address) {
        let holders = self.holders(role)
        let id = holders.remove(key: from) ?? panic("ROLE_NOT_HELD: \(from) does not hold \(role)")
        self.grants[role] = holders
        if self.waiting.remove(key: id) != nil {
            let _ = self.account.inbox.unpublish<&Admin>(self.getInboxName(role: role, account: from))
        }
        assert(self.hasGovernor(), message: "LAST_GOVERNOR: another account must accept governance first")
        self.account.capabilities.storage.getController(byCapabilityID: id)?.delete()
        emit RoleRevoked(role: role, account: from)
    }

    access(self) view fun refuse(_ role: String): Never {
        panic("ROLE_REQUIRED: the signer does not hold the \(role) role")
    }

    access(self) fun hasGovernor(): Bool {
        for id in self.holders("governance").values {
            if !self.waiting.containsKey(id) {
                return true
            }
        }
        return false
    }

    access(self) view fun holders(_ role: String): {Address: UInt64} {
        let _ = self.getRolePath(role)
        return self.grants[role] ?? {}
    }

    access(self) fun issue(role: String, to: Address): Capability {
        let types = {
            "governance": Type<auth(Govern) &Admin>(),
            "treasurer": Type<auth(Treasure) &Admin>(),
            "moderator": Type<auth(Moderate) &Admin>(),
            "emergency": Type<auth(Pause) &Admin>()
        }
        let holders = self.holders(role)
        let capability = self.account.capabilities.storage.issueWithType(
            /storage/findAdmin,
            type: types[role] ?? Type<&Admin>()
        )
        holders[to] = capability.id
        self.grants[role] = holders
        emit RoleGranted(role: role, account: to)
        return capability
    }

    access(self) fun changeState(_ state: String) {
        let _ = self.severity(state)
        if (state == "paused") != (self.state == "paused") {
            FindHalts.record("pause", halted: state == "paused")
        }
        self.state = state
        emit StateChanged(state: state)
    }

    access(self) view fun severity(_ state: String): Int {
        return ["running", "publishingPaused", "paused"].firstIndex(of: state)
            ?? panic("STATE_UNKNOWN: \"\(state)\" is not running, publishingPaused or paused")
    }

    init() {
        self.state = "running"
        self.grants = {}
        self.waiting = {}
        // This contract emits an install's first event. An upgrade runs no `init`.
        self.account.storage.save(getCurrentBlock().height, to: /storage/findDeployHeight)
        self.account.storage.save(<-create Admin(), to: /storage/findAdmin)
        for role in ["governance", "treasurer", "moderator", "emergency"] {
            self.account.storage.save(self.issue(role: role, to: self.account.address), to: self.getRolePath(role))
            emit RoleAccepted(role: role, account: self.account.address)
        }
    }
}
