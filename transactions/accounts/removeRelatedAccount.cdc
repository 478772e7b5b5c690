import "FIND"
import "FindRelatedAccounts"

/// Takes an account off the signer's list.
transaction(name: String, network: String, address: String) {
    prepare(signer: auth(FindRelatedAccounts.Edit) &Account) {
        let isFlow = FindRelatedAccounts.normalizeNetwork(network) == "Flow"
        FindRelatedAccounts.remove(
            signer,
            name: name,
            network: network,
            address: isFlow ? FIND.resolveOrPanic(address).toString() : address
        )
    }
}
