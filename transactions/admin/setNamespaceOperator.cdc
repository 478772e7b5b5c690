import "FIND"
import "FindAdmin"
import "FindNamespaces"

/// Hands a namespace to another operator.
transaction(namespace: String, operator: String) {
    prepare(signer: auth(CopyValue) &Account) {
        let governor = FindAdmin.asGovernor(signer.storage.copy<Capability>(from: /storage/findGovernance))
        FindNamespaces.setOperator(governor, namespace: namespace, operator: FIND.resolveOrPanic(operator))
    }
}
