import "FindNamespaces"
import "FindPolicies"

/// As its operator, replaces a namespace's policies. Each is given by its account and the name of its public path.
transaction(namespace: String, hosts: [Address], paths: [String]) {
    prepare(signer: auth(FindNamespaces.Operate) &Account) {
        let policies: [Capability<&{FindPolicies.Policy}>] = []
        for index, host in hosts {
            let path = PublicPath(identifier: paths[index]) ?? panic("POLICY_UNAVAILABLE: the path is not valid")
            policies.append(getAccount(host).capabilities.get<&{FindPolicies.Policy}>(path))
        }
        FindPolicies.setPolicies(signer, namespace: namespace, policies: policies)
    }
}
