import "FIND"
import "FindRelatedAccounts"

#include("publicPaths")
#include("publicResolve")

/// The signer's related accounts on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpRelated(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(FindRelatedAccounts.Owner) &FindRelatedAccounts.Accounts {
    let path = FindRelatedAccounts.storagePath
    if isUnsaved(signer, Type<@FindRelatedAccounts.Accounts>(), at: path) {
        signer.storage.save(<-FindRelatedAccounts.createEmptyAccounts(), to: path)
    }
    if signer.capabilities.borrow<&FindRelatedAccounts.Accounts>(FindRelatedAccounts.publicPath) == nil {
        clearPublicPath(signer, FindRelatedAccounts.publicPath)
        let capability = signer.capabilities.storage.issue<&FindRelatedAccounts.Accounts>(path)
        signer.capabilities.publish(capability, at: FindRelatedAccounts.publicPath)
    }
    return signer.storage.borrow<auth(FindRelatedAccounts.Owner) &FindRelatedAccounts.Accounts>(from: path)
        ?? panic("RELATED_ACCOUNT_NOT_FOUND: \(signer.address) lists no accounts")
}

/// One spelling for a network and an address, since other apps store both as they were typed.
access(all) fun spellingOf(network: String, address: String): [String] {
    switch network.toLower() {
        case "flow": return ["Flow", Address.fromString(address)?.toString() ?? address.toLower()]
        case "ethereum": return ["Ethereum", address.toLower()]
    }
    return [network, address]
}

access(all) fun findEntry(
    _ list: &FindRelatedAccounts.Accounts,
    name: String,
    network: String,
    address: String
): FindRelatedAccounts.AccountInformation? {
    let wanted = spellingOf(network: network, address: address)
    for entry in list.getAllRelatedAccountInfo().values {
        if entry.name == name && spellingOf(network: entry.network, address: entry.stringAddress) == wanted {
            return entry
        }
    }
    return nil
}

/// On Flow, the address can be a name, or whatever text another app has stored.
access(all) fun removeEntry(
    _ list: auth(FindRelatedAccounts.Owner) &FindRelatedAccounts.Accounts,
    name: String,
    network: String,
    address: String
) {
    var found = findEntry(list, name: name, network: network, address: address)
    if found == nil && network.toLower() == "flow" && FIND.validateFindName(FIND.trimFindSuffix(address)) {
        found = findEntry(list, name: name, network: network, address: resolveUser(address).toString())
    }
    let entry = found ?? panic("RELATED_ACCOUNT_NOT_FOUND: the signer does not list \(address) under \"\(name)\"")
    list.removeRelatedAccount(name: entry.name, network: entry.network, address: entry.stringAddress)
}
