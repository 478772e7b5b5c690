import "FungibleToken"
import "FlowToken"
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

        /// The longest that any one cause kept such an order from completing between two times.
        access(all) view fun getHalted(
            option: String,
            assetType: String,
            token: String,
            way: String,
            from: UFix64,
            to: UFix64
        ): UFix64 {
            var longest = 0.0
            let blocks = ["block \(assetType)", "block \(token)", "block \(way)"]
            for key in blocks.concat(["pause", "option \(self.name) \(option)"]) {
                let halted = FindHalts.getHalted(key, from: from, to: to)
                longest = halted > longest ? halted : longest
            }
            return longest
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
            for rule in self.denyRules.values {
                if rule.matches(assetType: assetType, token: token, way: way) {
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
            return self.options[
                self.findOption(name) ?? panic("OPTION_NOT_FOUND: \(self.name) has no option \"\(name)\"")
            ]
        }

        /// The platform's cut and then the option's.
        access(all) fun getCuts(_ option: String): [FindPayout.Share] {
            return self.getOption(option).getAllCuts()
        }

        access(contract) fun setOperator(_ operator: Address, capabilityId: UInt64) {
            self.operator = operator
            self.capabilityId = capabilityId
        }

        /// Returns the one that it replaced or removed.
        access(contract) fun putOption(name: String, option: Option?): Option? {
            let position = self.findOption(name)
            let earlier = position == nil ? nil : self.options.remove(at: position ?? 0)
            if let given = option {
                self.options.insert(at: position ?? self.options.length, given)
                FindLimits.checkCount(self.options.length, field: "a tenant's options", max: 16)
            }
            return earlier
        }

        /// Returns the one that it replaced or removed.
        access(contract) fun putDenyRule(name: String, rule: Rule?): Rule? {
            let earlier = self.denyRules[name]
            self.denyRules[name] = rule
            FindLimits.checkCount(self.denyRules.length, field: "a tenant's deny rules", max: 16)
            return earlier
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
            FindTenants.checkOption(option)
            let earlier = FindTenants.borrowTenant(self.tenant).putOption(name: option.name, option: option)
            let freed = earlier == nil ? 0 : FindTenants.measure(earlier?.allows, name: option.name)
            FindRent.settle(
                signer.address,
                bytes: FindTenants.measure(option.allows, name: option.name) - freed,
                rent: rent
            )
            emit OptionSet(tenant: self.tenant, option: option)
        }

        access(Operate) fun setStatus(_ signer: auth(PayRent) &Account, name: String, status: String) {
            let option = FindTenants.borrowTenant(self.tenant).getOption(name)
            self.setOption(
                signer,
                option: Option(name: name, status: status, allows: option.allows, cuts: option.cuts),
                rent: nil
            )
        }

        /// Its open orders are stopped.
        access(Operate) fun removeOption(_ signer: auth(PayRent) &Account, name: String) {
            let earlier = FindTenants.borrowTenant(self.tenant).putOption(name: name, option: nil)
                ?? panic("OPTION_NOT_FOUND: \(self.tenant) has no option \"\(name)\"")
            FindRent.settle(signer.address, bytes: -FindTenants.measure(earlier.allows, name: name), rent: nil)
            emit OptionRemoved(tenant: self.tenant, name: name)
        }

        /// It overrides every option, for open orders too.
        access(Operate) fun setDenyRule(
            _ signer: auth(PayRent) &Account,
            name: String,
            rule: Rule,
            rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
        ) {
            let earlier = FindTenants.borrowTenant(self.tenant).putDenyRule(name: name, rule: rule)
            FindRent.settle(
                signer.address,
                bytes: FindTenants.measure(rule, name: name) - FindTenants.measure(earlier, name: name),
                rent: rent
            )
            emit DenyRuleSet(tenant: self.tenant, name: name, rule: rule)
        }

        access(Operate) fun removeDenyRule(_ signer: auth(PayRent) &Account, name: String) {
            let earlier = FindTenants.borrowTenant(self.tenant).putDenyRule(name: name, rule: nil)
                ?? panic("OPTION_NOT_FOUND: \(self.tenant) has no deny rule \"\(name)\"")
            FindRent.settle(signer.address, bytes: -FindTenants.measure(earlier, name: name), rent: nil)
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
                FindRent.settle(signer.address, bytes: banned ? 64 : -64, rent: rent)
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

    /// Revokes the last operator's capability, and leaves a new one in the account inbox.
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
    access(contract) view fun measure(_ given: Rule?, name: String): Int {
        if let rule = given {
            var bytes = 1200 + FindLimits.measureText(name, field: "name", max: 32)
            for list in [rule.assetTypes, rule.tokens, rule.ways] {
                FindLimits.checkCount(list.length, field: "a rule's list", max: 32)
                for entry in list {
                    bytes = bytes + 8 + FindLimits.measureText(entry, field: "a rule's entry", max: 256)
                }
            }
            return bytes
        }
        return 0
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
        let everything = Option(
            name: "default",
            status: "active",
            allows: Rule(assetTypes: [], tokens: [], ways: []),
            cuts: []
        )
        let _ = self.borrowTenant("find").putOption(name: everything.name, option: everything)
        emit OptionSet(tenant: "find", option: everything)
        emit PlatformCutSet(rate: self.platformCut)
    }
}
