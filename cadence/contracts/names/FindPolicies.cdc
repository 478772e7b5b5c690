import "FindLimits"
import "FindNamespaces"

/// Who may register in a namespace. Each of its policies must admit a registration; with none, it is open.
access(all) contract FindPolicies {

    /// On a request: it is a registration that is happening now.
    access(all) entitlement Admit

    access(all) event PoliciesSet(namespace: String, kinds: [String], hosts: [Address])

    /// A resource, so that only this contract can make one.
    access(all) resource Request {
        /// In its short form.
        access(all) let name: String
        access(all) let namespace: String
        access(all) let holder: Address
        /// Who signs and pays.
        access(all) let registrant: Address
        access(all) let years: UInt8
        /// The generation of the name's last lease, or 0. It differs for each registration of a name.
        access(all) let lastGeneration: UInt64
        /// Whatever the registrant supplied. Nothing in it has been checked.
        access(all) let proof: {String: String}

        init(
            name: String,
            namespace: String,
            owner: Address,
            registrant: Address,
            years: UInt8,
            lastGeneration: UInt64,
            proof: {String: String}
        ) {
            self.name = name
            self.namespace = namespace
            self.holder = owner
            self.registrant = registrant
            self.years = years
            self.lastGeneration = lastGeneration
            self.proof = proof
        }
    }

    /// Implement this, publish it, and have an operator name it.
    access(all) resource interface Policy {
        /// A label of up to 32 characters, which tells a client what to supply.
        access(all) view fun getKind(): String
        /// Refuses by aborting. It is called last, when the name is issued and paid for.
        /// Any namespace can name a policy, so one that keeps state should check `request.namespace`.
        access(all) fun admit(_ request: auth(Admit) &Request)
    }

    access(self) let policies: {String: [Capability<&{Policy}>]}

    access(all) fun getKinds(_ namespace: String): [String] {
        let kinds: [String] = []
        for policy in self.policies[namespace] ?? [] {
            kinds.append(policy.borrow()?.getKind() ?? "unavailable")
        }
        return kinds
    }

    access(all) view fun getCount(_ namespace: String): Int {
        return self.policies[namespace]?.length ?? 0
    }

    /// It runs the code of that policy alone.
    access(all) view fun getKind(_ namespace: String, position: Int): String {
        return (self.policies[namespace] ?? [])[position].borrow()?.getKind() ?? "unavailable"
    }

    access(all) fun setPolicies(
        _ signer: auth(FindNamespaces.Operate) &Account,
        namespace: String,
        policies: [Capability<&{Policy}>]
    ) {
        let _ = FindNamespaces.borrowOperated(namespace, by: signer.address)
        FindLimits.checkCount(policies.length, field: "policies", max: 8)
        let hosts: [Address] = []
        for policy in policies {
            FindLimits.checkText(self.borrowPolicy(policy).getKind(), field: "a policy's kind", max: 32)
            hosts.append(policy.address)
        }
        self.policies[namespace] = policies.length == 0 ? nil : policies
        emit PoliciesSet(namespace: namespace, kinds: self.getKinds(namespace), hosts: hosts)
    }

    access(account) fun admit(
        name: String,
        namespace: String,
        owner: Address,
        registrant: Address,
        years: UInt8,
        lastGeneration: UInt64,
        proof: {String: String}
    ) {
        if let policies = self.policies[namespace] {
            let request <- create Request(
                name: name,
                namespace: namespace,
                owner: owner,
                registrant: registrant,
                years: years,
                lastGeneration: lastGeneration,
                proof: proof
            )
            for policy in policies {
                self.borrowPolicy(policy).admit(&request as auth(Admit) &Request)
            }
            destroy request
        }
    }

    /// A policy that has gone closes the namespace rather than opening it.
    access(self) view fun borrowPolicy(_ policy: Capability<&{Policy}>): &{Policy} {
        return policy.borrow() ?? panic("POLICY_UNAVAILABLE: \(policy.address) publishes no such FindPolicies.Policy")
    }

    init() {
        self.policies = {}
    }
}
