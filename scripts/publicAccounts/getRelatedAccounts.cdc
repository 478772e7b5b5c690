import "FindRelatedAccounts"

#include("publicResolve")

access(all) struct RelatedAccount {
    access(all) let name: String
    access(all) let network: String
    access(all) let address: String
    access(all) let trusted: Bool

    view init(name: String, network: String, address: String, trusted: Bool) {
        self.name = name
        self.network = network
        self.address = address
        self.trusted = trusted
    }
}

/// Anyone can implement `Public`, so only the deployment's own resource is asked.
access(all) fun borrowList(_ account: Address): &{FindRelatedAccounts.Public}? {
    if let list = FindRelatedAccounts.getCapability(account)?.borrow() ?? nil {
        return list.getType().address == Type<FindRelatedAccounts.AccountInformation>().address ? list : nil
    }
    return nil
}

/// A user's related accounts.
access(all) fun main(user: String): [RelatedAccount] {
    let account = resolveUser(user)
    let related: [RelatedAccount] = []
    for entry in (borrowList(account)?.getAllRelatedAccountInfo() ?? {}).values {
        var trusted = false
        let flowAccount = entry.network == "Flow" ? entry.address ?? Address.fromString(entry.stringAddress) : nil
        if let other = flowAccount {
            // On the public deployment `linked` asks for the same label, and `getFlowAccounts` aborts on a text entry.
            trusted = borrowList(other)?.verify(network: "Flow", address: account.toString()) ?? false
        }
        let isEthereum = entry.network.toLower() == "ethereum"
        let address = flowAccount?.toString() ?? (isEthereum ? entry.stringAddress.toLower() : entry.stringAddress)
        related.append(RelatedAccount(name: entry.name, network: entry.network, address: address, trusted: trusted))
    }
    return related
}
