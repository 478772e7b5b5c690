import "FindInvites"
import "FindNamespaces"
import "FindPolicies"

access(all) struct Namespace {
    access(all) let name: String
    access(all) let minLength: Int
    access(all) let maxLength: Int
    access(all) let characters: String
    access(all) let transferable: Bool
    access(all) let operator: Address
    /// Null if the fees go to the treasury.
    access(all) let feeReceiver: Address?
    /// Dollars a year, by the shortest length that each price applies to.
    access(all) let prices: {Int: UFix64}
    /// Where the premium on a lapsed name starts, in dollars.
    access(all) let premium: UFix64
    /// The kind of each policy. With none it is open.
    access(all) let policies: [String]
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
        self.policies = FindPolicies.getKinds(namespace.name)
        self.registrars = FindInvites.getRegistrars(namespace.name)
    }
}

/// One namespace, or all.
access(all) fun main(only: String?): [Namespace] {
    let namespaces: [Namespace] = []
    for name in FindNamespaces.getNames() {
        if name == (only ?? name) {
            namespaces.append(Namespace(FindNamespaces.borrowNamespace(name)))
        }
    }
    return namespaces
}
