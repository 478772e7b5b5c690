import "FindInvites"
import "FindNamespaces"
import "FindPolicies"

access(all) struct NamespaceRules {
    access(all) let name: String
    access(all) let minLength: Int
    access(all) let maxLength: Int
    access(all) let characters: String
    access(all) let transferable: Bool
    access(all) let operator: Address
    access(all) let feeReceiver: Address?
    access(all) let prices: {Int: UFix64}
    access(all) let premium: UFix64
    access(all) let policyCount: Int
    access(all) let registrars: [Address]

    init(_ namespace: &FindNamespaces.Namespace) {
        self.name = namespace.name
        self.minLength = namespace.minLength
        self.maxLength = namespace.maxLength
        self.characters = namespace.characters
        self.transferable = namespace.transferable
        self.operator = namespace.operator
        self.feeReceiver = namespace.feeReceiver
        self.prices = namespace.getPrices()
        self.premium = namespace.premium
        self.policyCount = FindPolicies.getCount(namespace.name)
        self.registrars = FindInvites.getRegistrars(namespace.name)
    }
}

/// As `getNamespaces`, but it runs no policy's code, and so no broken one can abort it.
access(all) fun main(only: String?): [NamespaceRules] {
    let namespaces: [NamespaceRules] = []
    for name in FindNamespaces.getNames() {
        if name == (only ?? name) {
            namespaces.append(NamespaceRules(FindNamespaces.borrowNamespace(name)))
        }
    }
    return namespaces
}
