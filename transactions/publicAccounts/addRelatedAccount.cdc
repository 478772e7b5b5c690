#include("publicLimits")
#include("publicRecipient")
#include("publicRelated")

/// Lists another account under a name, in place of `oldAddress` if that is given. On Flow, an address can be a name.
/// The public .find takes any text as a network or an address, so the caller checks their form.
transaction(name: String, network: String, address: String, oldAddress: String?) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        capText(name, "name", at: 64)
        capText(address, "address", at: 128)
        let list = setUpRelated(signer)
        if let old = oldAddress {
            removeEntry(list, name: name, network: network, address: old)
        } else {
            capCount(list.getAllRelatedAccountInfo().length + 1, "related accounts", at: 32)
        }
        let flowAccount = network.toLower() == "flow" ? resolveRecipient(address) : nil
        let spelt = spellingOf(network: network, address: flowAccount?.toString() ?? address)
        // The contract passes over an entry whose key is taken, and keys can collide where a name holds "_".
        if let earlier = findEntry(list, name: name, network: spelt[0], address: spelt[1])
            ?? list.getAccount(name: name, network: spelt[0], address: spelt[1])
        {
            panic("RELATED_ACCOUNT_EXISTS: \(signer.address) lists it under \"\(earlier.name)\" already")
        }
        if let other = flowAccount {
            assert(other != signer.address, message: "RELATED_ACCOUNT_INVALID: an account cannot list itself")
            assert(getAccount(other).storage.used > 0, message: "ACCOUNT_NOT_FOUND: there is no account \(other)")
            // As text, it would make `getFlowAccounts` abort for every reader.
            list.addFlowAccount(name: name, address: other)
        } else {
            list.addRelatedAccount(name: name, network: spelt[0], address: spelt[1])
        }
    }
}
