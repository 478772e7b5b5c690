import "FIND"
import "FindRelatedAccounts"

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

/// `linked` on the public deployment checks only one side, so trust is worked out here.
access(all) fun isListed(_ account: Address, by: Address): Bool {
    for addresses in (borrowList(by)?.getFlowAccounts() ?? {}).values {
        if addresses.contains(account) {
            return true
        }
    }
    return false
}

/// A user's related accounts.
access(all) fun main(user: String): [RelatedAccount] {
    let account = FIND.resolve(user) ?? panic("NAME_NOT_REGISTERED: \"\(user)\" does not resolve to an account")
    let related: [RelatedAccount] = []
    for entry in (borrowList(account)?.getAllRelatedAccountInfo() ?? {}).values {
        var trusted = false
        if let other = entry.address {
            trusted = isListed(account, by: other)
        }
        let isEthereum = entry.network.toLower() == "ethereum"
        let address = entry.address?.toString() ?? (isEthereum ? entry.stringAddress.toLower() : entry.stringAddress)
        related.append(RelatedAccount(name: entry.name, network: entry.network, address: address, trusted: trusted))
    }
    return related
}
