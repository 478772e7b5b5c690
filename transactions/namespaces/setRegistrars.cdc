import "FIND"
import "FindInvites"
import "FindNamespaces"

/// As its operator, replaces the users who can invite to a namespace.
transaction(namespace: String, registrars: [String]) {
    prepare(signer: auth(FindNamespaces.Operate) &Account) {
        FindInvites.setRegistrars(signer, namespace: namespace, registrars: registrars.map(FIND.resolveOrPanic))
    }
}
