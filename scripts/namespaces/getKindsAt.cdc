import "FindPolicies"

/// The kind of the policy at each position, in the namespace at the same place in the other list.
access(all) fun main(namespaces: [String], positions: [Int]): [String] {
    let kinds: [String] = []
    for index, namespace in namespaces {
        kinds.append(FindPolicies.getKind(namespace, position: positions[index]))
    }
    return kinds
}
