import "FungibleToken"
import "FlowToken"
import "Clock"
import "FindAdmin"
import "FindHalts"
import "FindLabels"
import "FindLimits"
import "FindPayout"
import "FindRent"

/// The marketplaces that share the engine, each with its own rules and cuts, and the platform's rules above them.
access(all) contract FindTenants {

    /// On a `TenantClient`: run that tenant.
    access(all) entitlement Operate
    /// On an account reference: pay for the storage of a tenant's rules.
    access(all) entitlement PayRent

    /// A new tenant, or a new operator for one.
    access(all) event OperatorSet(tenant: String, operator: Address)
    access(all) event OptionSet(tenant: String, option: Option)
    /// A handover has pointed the option's cuts for the last operator at the new one.
    access(all) event CutsMoved(tenant: String, option: String, from: Address, to: Address)
    access(all) event OptionRemoved(tenant: String, name: String)
    access(all) event DenyRuleSet(tenant: String, name: String, rule: Rule)
    access(all) event DenyRuleRemoved(tenant: String, name: String)
    access(all) event BanSet(tenant: String, account: Address, banned: Bool)
    access(all) event PlatformCutSet(rate: UFix64)
    access(all) event BlockSet(subject: String, blocked: Bool)

    /// Matches a trade that is in all three lists. An empty list holds everything.
    access(all) struct Rule {
        /// Identifiers of NFT types, or "name".
        access(all) let assetTypes: [String]
        /// Identifiers of vault types.
        access(all) let tokens: [String]
        access(all) let ways: [String]

        view init(assetTypes: [String], tokens: [String], ways: [String]) {
            self.assetTypes = assetTypes
            self.tokens = tokens
            self.ways = ways
        }

        access(all) view fun matches(assetType: String, token: String, way: String): Bool {
            return (self.assetTypes.length == 0 || self.assetTypes.contains(assetType))
                && (self.tokens.length == 0 || self.tokens.contains(token))
                && (self.ways.length == 0 || self.ways.contains(way))
        }

        /// Made anew, and so without the attachments that a caller's struct can carry.
        access(contract) view fun rebuild(): Rule {
            return Rule(assetTypes: self.assetTypes, tokens: self.tokens, ways: self.ways)
        }
    }

    /// Something that a tenant allows, and what it takes for it.
    access(all) struct Option {
        access(all) let name: String
        /// One of the three that `checkOption` lists.
        /// The second takes nothing new, and the third leaves only cancels and refunds.
        access(all) let status: String
        access(all) let allows: Rule
        access(all) let cuts: [FindPayout.Share]

        view init(name: String, status: String, allows: Rule, cuts: [FindPayout.Share]) {
            self.name = name
            self.status = status
            self.allows = allows
            self.cuts = cuts
        }

        /// The platform's cut and then its own.
        access(all) view fun getAllCuts(): [FindPayout.Share] {
            let rate = FindTenants.platformCut
            return rate == 0.0
                ? self.cuts
                : [FindPayout.Share(kind: "platform", receiver: nil, rate: rate)].concat(self.cuts)
        }

        /// Made anew, and so without the attachments that a caller's struct can carry.
        access(contract) view fun rebuild(status: String): Option {
            return Option(name: self.name, status: status, allows: self.allows.rebuild(), cuts: self.copyCuts())
        }

        /// Returns whether there were any.
        access(contract) fun moveCuts(from: Address, to: Address): Bool {
            var moved = false
            var index = 0
            while index < self.cuts.length {
                if self.cuts[index].receiver == from {
                    self.cuts[index] = FindPayout.Share(kind: "tenant", receiver: to, rate: self.cuts[index].rate)
                    moved = true
                }
                index = index + 1
            }
            return moved
        }

        access(self) view fun copyCuts(): [FindPayout.Share] {
            var cuts: [FindPayout.Share] = []
            for cut in &self.cuts as &[FindPayout.Share] {
                cuts = cuts.concat([FindPayout.Share(kind: cut.kind, receiver: cut.receiver, rate: cut.rate)])
            }
            return cuts
        }
    }

    /// A deny rule that has been lifted, and when it held.
    access(all) struct Denial {
        access(all) let rule: Rule
        access(all) let from: UFix64
        access(all) let to: UFix64

        view init(rule: Rule, from: UFix64, to: UFix64) {
            self.rule = rule
            self.from = from
            self.to = to
        }
    }

    access(all) resource Tenant {
        access(all) let name: String
        access(all) var operator: Address
        access(contract) var capabilityId: UInt64?
        /// A new order goes under the first active one that allows it.
        access(all) let options: [Option]
        access(all) let denyRules: {String: Rule}
        access(contract) let bans: {Address: Bool}
        access(self) let extra: {String: AnyStruct}

        init(name: String, operator: Address) {
            self.name = name
            self.operator = operator
            self.capabilityId = nil
            self.options = []
            self.denyRules = {}
            self.bans = {}
            self.extra = {}
        }

        access(all) view fun isBanned(_ account: Address): Bool {
            return self.bans.containsKey(account)
        }

        /// When such an order could not complete, after a time, as `FindHalts.getSpans` gives them for each cause.
        access(all) view fun getHalts(
            option: String,
            assetType: String,
            token: String,
            way: String,
            after from: UFix64
        ): [UFix64] {
            let isStopped = self.isStopped(option: option)
            var spans = FindHalts.getSpans("pause", after: from, isHalted: FindAdmin.getState() == "paused")
                .concat(FindHalts.getSpans(self.getHaltKey(option), after: from, isHalted: isStopped))
            for subject in [assetType, token, way] {
                let isBlocked = FindTenants.blocked.containsKey(subject)
                spans = spans.concat(FindHalts.getSpans("block \(subject)", after: from, isHalted: isBlocked))
            }
            let rules = &self.denyRules as &{String: Rule}
            for name in self.denyRules {
                if rules[name]?.matches(assetType: assetType, token: token, way: way) == true {
                    spans = spans.concat([self.getSince(name), Clock.time()])
                }
            }
            if self.extra.containsKey("lifts") {
                for place in ["0", "1", "2", "3", "4", "5", "6", "7"] {
                    if let denial = self.borrowDenial(place) {
                        if denial.to > from && denial.rule.matches(assetType: assetType, token: token, way: way) {
                            spans = spans.concat([denial.from, denial.to])
                        }
                    }
                }
            }
            return spans
        }

        access(self) view fun getSince(_ rule: String): UFix64 {
            return self.extra["since \(rule)"] as? UFix64 ?? FindHalts.installedAt
        }

        access(self) view fun borrowDenial(_ place: String): &Denial? {
            if let stored = &self.extra["lifted \(place)"] as &AnyStruct? {
                return stored as? &Denial
            }
            return nil
        }

        access(self) view fun getHaltKey(_ option: String): String {
            return "option \(self.name) \(option)"
        }

        access(all) view fun findOption(_ name: String): Int? {
            for index, option in &self.options as &[Option] {
                if option.name == name {
                    return index
                }
            }
            return nil
        }

        /// One that has been removed is stopped too.
        access(all) view fun isStopped(option name: String): Bool {
            for option in &self.options as &[Option] {
                if option.name == name {
                    return option.status == "stopped"
                }
            }
            return true
        }

        /// "blocked" by the platform or "denied" by the tenant, if that is so.
        access(all) view fun getRefusal(assetType: String, token: String, way: String): String? {
            let blocked = &FindTenants.blocked as &{String: Bool}
            if blocked.length > 0
                && (blocked.containsKey(assetType) || blocked.containsKey(token) || blocked.containsKey(way))
            {
                return "blocked"
            }
            let rules = &self.denyRules as &{String: Rule}
            for name in self.denyRules {
                if rules[name]?.matches(assetType: assetType, token: token, way: way) == true {
                    return "denied"
                }
            }
            return nil
        }

        /// The option that a new order would go under, leaving refusals aside.
        access(all) view fun chooseOption(assetType: String, token: String, way: String): &Option? {
            for option in &self.options as &[Option] {
                if option.status == "active" && option.allows.matches(assetType: assetType, token: token, way: way) {
                    return option
                }
            }
            return nil
        }

        access(all) view fun getOption(_ name: String): Option {
            return self.options[self.getPosition(option: name)]
        }

        /// The platform's cut and then the option's.
        access(all) fun getCuts(_ option: String): [FindPayout.Share] {
            return self.borrowOption(option).getAllCuts()
        }

        access(contract) view fun borrowOption(_ name: String): &Option {
            return &self.options[self.getPosition(option: name)]
        }

        access(self) view fun getPosition(option name: String): Int {
            return self.findOption(name) ?? panic("OPTION_NOT_FOUND: \(self.name) has no option \"\(name)\"")
        }

        access(contract) fun setOperator(_ operator: Address, capabilityId: UInt64) {
            let last = self.operator
            self.operator = operator
            self.capabilityId = capabilityId
            if operator == last {
                return
            }
            if !self.extra.containsKey("firstOperator") {
                self.extra["firstOperator"] = last
            }
            for option in &self.options as &[Option] {
                if option.moveCuts(from: last, to: operator) {
                    emit CutsMoved(tenant: self.name, option: option.name, from: last, to: operator)
                }
            }
        }

        /// Returns the bytes that it added to the record of halts.
        access(contract) fun putOption(name: String, option: Option?): Int {
            let position = self.findOption(name)
            let wasStopped = self.isStopped(option: name)
            if let index = position {
                if let replacement = option {
                    self.options[index] = replacement
                } else {
                    self.options.remove(at: index)
                }
            } else if let added = option {
                self.options.append(added)
                FindLimits.checkCount(self.options.length, field: "a tenant's options", max: 16)
            }
            let key = self.getHaltKey(name)
            // One that looks new may have been removed before there was a record, with orders still under it.
            if self.isStopped(option: name) == wasStopped {
                return 0
            }
            let bytes = FindHalts.isOnRecord(key) ? 100 : 400
            FindHalts.record(key, halted: !wasStopped)
            return bytes
        }

        access(contract) fun addDenyRule(name: String, rule: Rule) {
            self.denyRules[name] = rule
            self.extra["since \(name)"] = Clock.time()
            FindLimits.checkCount(self.denyRules.length, field: "a tenant's deny rules", max: 16)
        }

        /// Takes a rule out, if it is there, and refunds all but the bytes that remember it.
        access(contract) fun liftDenyRule(_ name: String): Bool {
            if !self.denyRules.containsKey(name) {
                return false
            }
            let rule = self.denyRules.remove(key: name) ?? FindTenants.matchAll()
            self.remember(Denial(rule: rule, from: self.getSince(name), to: Clock.time()))
            self.extra.remove(key: "since \(name)")
            self.refund("rule \(name)", bytes: 600)
            return true
        }

        /// Whether a deny rule that is no longer on record held at some time after this one.
        access(all) view fun hasForgottenRule(after time: UFix64): Bool {
            return (self.extra["forgottenUntil"] as? UFix64 ?? 0.0) > time
        }

        /// Only the last 8 are kept. Forgetting one can shorten a deadline, as a ban can.
        access(self) fun remember(_ denial: Denial) {
            let count = self.extra["lifts"] as? Int ?? 0
            if let oldest = self.borrowDenial((count % 8).toString()) {
                if oldest.to > oldest.from {
                    self.extra["forgottenUntil"] = oldest.to
                }
            }
            self.extra["lifted \(count % 8)"] = denial
            self.extra["lifts"] = count + 1
        }

        /// `item` is "option <name>", "rule <name>" or "ban <address>".
        access(contract) fun charge(
            _ item: String,
            payer: Address,
            bytes: Int,
            rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
        ) {
            self.extra["payer \(item)"] = payer
            FindRent.charge(payer, bytes: bytes, rent: rent)
        }

        access(contract) view fun hasPayer(_ item: String): Bool {
            return self.extra.containsKey("payer \(item)")
        }

        /// To whoever paid. What has no payer on record goes to the earliest operator that is known.
        access(contract) fun refund(_ item: String, bytes: Int) {
            let payer = self.extra.remove(key: "payer \(item)") as? Address
                ?? self.extra["firstOperator"] as? Address
                ?? self.operator
            FindRent.settle(payer, bytes: bytes > 0 ? -bytes : 0, rent: nil)
        }

        /// What its payer can have back of an option.
        access(contract) view fun getDeposit(option name: String): Int {
            let bytes = FindTenants.measure(self.getOption(name).allows, name: name)
            let isGift = self.name == "find" && name == "default" && !self.hasPayer("option default")
            return isGift ? bytes - FindTenants.measure(FindTenants.matchAll(), name: name) : bytes
        }

        /// With neither credit nor a vault, up to 2,000 bytes can be owed until the next time.
        access(contract) fun chargeHalt(
            _ payer: Address,
            bytes: Int,
            rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
        ) {
            if bytes == 0 {
                return
            }
            let due = bytes + (self.extra.remove(key: "owed") as? Int ?? 0)
            if rent == nil && due <= 2000 && FindRent.getCredit(payer) < FindRent.getPrice(bytes: due) {
                self.extra["owed"] = due
            } else {
                FindRent.charge(payer, bytes: due, rent: rent)
            }
        }

        access(contract) fun setBanned(_ account: Address, banned: Bool) {
            self.bans[account] = banned ? true : nil
        }
    }

    /// The power over one tenant. Its operator holds a capability to it, which governance can revoke.
    access(all) resource TenantClient {
        access(all) let tenant: String

        init(tenant: String) {
            self.tenant = tenant
        }

        /// One that exists keeps its place. Open orders keep the cuts that they were made with.
        access(Operate) fun setOption(
            _ signer: auth(PayRent) &Account,
            option: Option,
            rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
        ) {
            let own = option.rebuild(status: option.status)
            FindTenants.checkOption(own)
            let tenant = FindTenants.borrowTenant(self.tenant)
            let item = "option \(own.name)"
            if tenant.findOption(own.name) != nil {
                tenant.refund(item, bytes: tenant.getDeposit(option: own.name))
            }
            let bytes = FindTenants.measure(own.allows, name: own.name)
            tenant.charge(item, payer: signer.address, bytes: bytes, rent: rent)
            tenant.chargeHalt(signer.address, bytes: tenant.putOption(name: own.name, option: own), rent: rent)
            emit OptionSet(tenant: self.tenant, option: own)
        }

        access(Operate) fun setStatus(_ signer: auth(PayRent) &Account, name: String, status: String) {
            self.setStatusPaid(signer, name: name, status: status, rent: nil)
        }

        /// A stop and its end go on record, for the sake of deadlines, and `rent` pays for that.
        access(Operate) fun setStatusPaid(
            _ signer: auth(PayRent) &Account,
            name: String,
            status: String,
            rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
        ) {
            let tenant = FindTenants.borrowTenant(self.tenant)
            let option = tenant.borrowOption(name).rebuild(status: status)
            FindTenants.checkOption(option)
            tenant.chargeHalt(signer.address, bytes: tenant.putOption(name: name, option: option), rent: rent)
            emit OptionSet(tenant: self.tenant, option: option)
        }

        /// Its open orders are stopped. The record of that is paid for out of its deposit.
        access(Operate) fun removeOption(_ signer: auth(PayRent) &Account, name: String) {
            let tenant = FindTenants.borrowTenant(self.tenant)
            let deposit = tenant.getDeposit(option: name)
            tenant.refund("option \(name)", bytes: deposit - tenant.putOption(name: name, option: nil))
            emit OptionRemoved(tenant: self.tenant, name: name)
        }

        /// It overrides every option, for open orders too.
        access(Operate) fun setDenyRule(
            _ signer: auth(PayRent) &Account,
            name: String,
            rule: Rule,
            rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
        ) {
            let own = rule.rebuild()
            let tenant = FindTenants.borrowTenant(self.tenant)
            let _ = tenant.liftDenyRule(name)
            let bytes = FindTenants.measure(own, name: name)
            tenant.charge("rule \(name)", payer: signer.address, bytes: bytes, rent: rent)
            tenant.addDenyRule(name: name, rule: own)
            emit DenyRuleSet(tenant: self.tenant, name: name, rule: own)
        }

        access(Operate) fun removeDenyRule(_ signer: auth(PayRent) &Account, name: String) {
            let wasThere = FindTenants.borrowTenant(self.tenant).liftDenyRule(name)
            assert(wasThere, message: "OPTION_NOT_FOUND: \(self.tenant) has no deny rule \"\(name)\"")
            emit DenyRuleRemoved(tenant: self.tenant, name: name)
        }

        access(Operate) fun setBanned(
            _ signer: auth(PayRent) &Account,
            account: Address,
            banned: Bool,
            rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
        ) {
            let tenant = FindTenants.borrowTenant(self.tenant)
            if tenant.isBanned(account) != banned {
                tenant.setBanned(account, banned: banned)
                let item = "ban \(account)"
                if banned {
                    tenant.charge(item, payer: signer.address, bytes: 160, rent: rent)
                } else {
                    tenant.refund(item, bytes: tenant.hasPayer(item) ? 160 : 64)
                }
                emit BanSet(tenant: self.tenant, account: account, banned: banned)
            }
        }
    }

    /// The fraction of every sale that goes to the treasury.
    access(all) var platformCut: UFix64
    access(self) let tenants: @{String: Tenant}
    /// Type identifiers, ways and addresses.
    access(contract) let blocked: {String: Bool}

    access(all) view fun findTenant(_ name: String): &Tenant? {
        return &self.tenants[name]
    }

    access(all) view fun borrowTenant(_ name: String): &Tenant {
        return self.findTenant(name) ?? panic("TENANT_UNKNOWN: there is no tenant \"\(name)\"")
    }

    access(all) view fun getNames(): [String] {
        return self.tenants.keys
    }

    access(all) view fun getBlocked(): [String] {
        return self.blocked.keys
    }

    /// By the tenant, or by the platform.
    access(all) view fun isBanned(_ account: Address, tenant: &Tenant): Bool {
        return tenant.isBanned(account) || self.blocked.containsKey(account.toString())
    }

    /// Where an operator keeps the capability. It waits in this account's inbox under the path's text.
    access(all) view fun getCapabilityPath(_ tenant: String): StoragePath {
        return StoragePath(identifier: "findTenant_\(tenant)")
            ?? panic("TENANT_UNKNOWN: there is no tenant \"\(tenant)\"")
    }

    /// Borrows the caller's own capability.
    access(all) view fun asOperator(_ capability: Capability?, tenant: String): auth(Operate) &TenantClient {
        let client = capability?.borrow<auth(Operate) &TenantClient>() ?? nil
        return client ?? panic("NOT_OPERATOR: the signer does not run the tenant \"\(tenant)\", or has not accepted it")
    }

    /// It allows nothing until its operator sets an option.
    access(all) fun createTenant(_ governor: auth(FindAdmin.Govern) &FindAdmin.Admin, name: String, operator: Address) {
        self.add(name, operator: operator)
        self.setOperator(governor, tenant: name, operator: operator)
    }

    /// Revokes the last operator's capability, leaves a new one in the account inbox, and moves the operator's cuts.
    access(all) fun setOperator(
        _ governor: auth(FindAdmin.Govern) &FindAdmin.Admin,
        tenant: String,
        operator: Address
    ) {
        FindLimits.checkAccount(operator)
        self.account.inbox.publish(
            self.issue(tenant, operator: operator),
            name: self.getCapabilityPath(tenant).toString(),
            recipient: operator
        )
    }

    access(all) fun setPlatformCut(_ treasurer: auth(FindAdmin.Treasure) &FindAdmin.Admin, rate: UFix64) {
        assert(rate <= 0.1, message: "CUTS_TOO_HIGH: the platform's cut is at most 0.1")
        self.platformCut = rate
        emit PlatformCutSet(rate: rate)
    }

    /// For every tenant: the identifier of an NFT or vault type, "name", a way, or an address.
    access(all) fun setBlocked(_ governor: auth(FindAdmin.Govern) &FindAdmin.Admin, subject: String, blocked: Bool) {
        FindLimits.checkText(subject, field: "subject", max: 256)
        if blocked != self.blocked.containsKey(subject) {
            FindHalts.record("block \(subject)", halted: blocked)
        }
        self.blocked[subject] = blocked ? true : nil
        FindLimits.checkCount(self.blocked.length, field: "the block list", max: 1000)
        emit BlockSet(subject: subject, blocked: blocked)
    }

    access(contract) view fun checkOption(_ option: Option) {
        pre {
            ["active", "deprecated", "stopped"].contains(option.status):
                "OPTION_INVALID: the status is active, deprecated or stopped"
            FindPayout.getTotalRate(option.cuts) <= 0.25: "CUTS_TOO_HIGH: an option's cuts add up to at most 0.25"
        }
        FindLimits.checkCount(option.cuts.length, field: "an option's cuts", max: 5)
        for cut in option.cuts {
            assert(cut.kind == "tenant", message: "OPTION_INVALID: the kind of a cut is \"tenant\"")
            FindLimits.checkAccount(cut.receiver ?? self.account.address)
        }
    }

    /// Checks a rule's caps. The bytes include room for an option's cuts.
    access(contract) view fun measure(_ rule: Rule, name: String): Int {
        var bytes = 1200 + FindLimits.measureText(name, field: "name", max: 32)
        for list in [rule.assetTypes, rule.tokens, rule.ways] {
            FindLimits.checkCount(list.length, field: "a rule's list", max: 32)
            for entry in list {
                bytes = bytes + 8 + FindLimits.measureText(entry, field: "a rule's entry", max: 256)
            }
        }
        return bytes
    }

    access(contract) view fun matchAll(): Rule {
        return Rule(assetTypes: [], tokens: [], ways: [])
    }

    access(self) fun add(_ name: String, operator: Address) {
        pre {
            FindLabels.isLabel(name, characters: FindLabels.getAlphabet(), min: 1, max: 32):
                "TENANT_INVALID: a tenant's name has 1 to 32 of a-z, 0-9, \"-\" and \"_\""
            !self.tenants.containsKey(name): "TENANT_TAKEN: \"\(name)\" exists already"
        }
        self.tenants[name] <-! create Tenant(name: name, operator: operator)
        FindLimits.checkCount(self.tenants.length, field: "the table of tenants", max: 1000)
        self.account.storage.save(<-create TenantClient(tenant: name), to: self.getClientPath(name))
    }

    access(self) fun issue(_ name: String, operator: Address): Capability {
        let tenant = self.borrowTenant(name)
        if let id = tenant.capabilityId {
            self.account.capabilities.storage.getController(byCapabilityID: id)?.delete()
        }
        let capability = self.account.capabilities.storage.issue<auth(Operate) &TenantClient>(self.getClientPath(name))
        tenant.setOperator(operator, capabilityId: capability.id)
        emit OperatorSet(tenant: name, operator: operator)
        return capability
    }

    access(self) view fun getClientPath(_ tenant: String): StoragePath {
        return StoragePath(identifier: "findTenantClient_\(tenant)") ?? panic("TENANT_INVALID: it makes no path")
    }

    init() {
        self.platformCut = 0.025
        self.tenants <- {}
        self.blocked = {}
        self.add("find", operator: self.account.address)
        self.account.storage.save(
            self.issue("find", operator: self.account.address),
            to: self.getCapabilityPath("find")
        )
        let everything = Option(name: "default", status: "active", allows: self.matchAll(), cuts: [])
        let _ = self.borrowTenant("find").putOption(name: everything.name, option: everything)
        emit OptionSet(tenant: "find", option: everything)
        emit PlatformCutSet(rate: self.platformCut)
    }
}
