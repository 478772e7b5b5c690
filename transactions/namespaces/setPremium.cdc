import "FindNamespaces"

/// As its operator, sets the dollars at which the premium on a namespace's lapsed names starts.
transaction(namespace: String, premium: UFix64) {
    prepare(signer: auth(FindNamespaces.Operate) &Account) {
        FindNamespaces.setPremium(signer, namespace: namespace, premium: premium)
    }
}
