import "FIND"
import "FindNamespaces"

/// As its operator, chooses who gets a namespace's fees. With nobody, the treasury does.
transaction(namespace: String, feeReceiver: String?) {
    prepare(signer: auth(FindNamespaces.Operate) &Account) {
        FindNamespaces.setFeeReceiver(signer, namespace: namespace, feeReceiver: FIND.resolveIfGiven(feeReceiver))
    }
}
