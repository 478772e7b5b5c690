import "FindPayout"
import "FindTenants"

access(all) struct Rule {
    /// Identifiers of NFT types, or "name". An empty list holds everything, as do the other two.
    access(all) let assetTypes: [String]
    /// Identifiers of vault types.
    access(all) let tokens: [String]
    access(all) let ways: [String]

    view init(assetTypes: [String], tokens: [String], ways: [String]) {
        self.assetTypes = assetTypes
        self.tokens = tokens
        self.ways = ways
    }
}

access(all) struct Option {
    access(all) let name: String
    access(all) let status: String
    access(all) let allows: Rule
    /// With the platform's cut.
    access(all) let cuts: [FindPayout.Share]

    view init(name: String, status: String, allows: Rule, cuts: [FindPayout.Share]) {
        self.name = name
        self.status = status
        self.allows = allows
        self.cuts = cuts
    }
}

access(all) struct Tenant {
    access(all) let name: String
    access(all) let operator: Address
    access(all) let options: [Option]
    access(all) let denyRules: {String: Rule}

    view init(name: String, operator: Address, options: [Option], denyRules: {String: Rule}) {
        self.name = name
        self.operator = operator
        self.options = options
        self.denyRules = denyRules
    }
}

access(all) fun toRule(_ rule: &FindTenants.Rule): Rule {
    return Rule(assetTypes: *rule.assetTypes, tokens: *rule.tokens, ways: *rule.ways)
}

/// A tenant and its rules.
access(all) fun main(name: String): Tenant? {
    if let tenant = FindTenants.findTenant(name) {
        let options: [Option] = []
        for option in tenant.options {
            options.append(Option(
                name: option.name,
                status: option.status,
                allows: toRule(option.allows),
                cuts: tenant.getCuts(option.name)
            ))
        }
        let denyRules: {String: Rule} = {}
        for ruleName in tenant.denyRules.keys {
            if let rule = tenant.denyRules[ruleName] {
                denyRules[ruleName] = toRule(rule)
            }
        }
        return Tenant(name: name, operator: tenant.operator, options: options, denyRules: denyRules)
    }
    return nil
}
