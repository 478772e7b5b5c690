import "FindNamespaces"

/// As its operator, replaces a namespace's yearly prices.
transaction(namespace: String, prices: {Int: UFix64}) {
    prepare(signer: auth(FindNamespaces.Operate) &Account) {
        FindNamespaces.setNamespacePrices(signer, namespace: namespace, prices: prices)
    }
}
