import "FindPolicies"

/// The kinds of a namespace's policies.
access(all) fun main(namespace: String): [String] {
    return FindPolicies.getKinds(namespace)
}
