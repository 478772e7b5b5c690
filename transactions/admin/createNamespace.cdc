import "FIND"
import "FindAdmin"
import "FindNamespaces"

/// Creates a network of names beside .find. Its rules cannot change afterwards.
transaction(
    namespace: String,
    operator: String,
    minLength: Int,
    maxLength: Int,
    characters: String,
    transferable: Bool,
    prices: {Int: UFix64}
) {
    prepare(signer: auth(CopyValue) &Account) {
        let governor = FindAdmin.asGovernor(signer.storage.copy<Capability>(from: /storage/findGovernance))
        FindNamespaces.createNamespace(
            governor,
            name: namespace,
            minLength: minLength,
            maxLength: maxLength,
            characters: characters,
            transferable: transferable,
            operator: FIND.resolveOrPanic(operator),
            prices: prices
        )
    }
}
