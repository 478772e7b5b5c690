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

/// `linked` on the public deployment checks only one side, so trust is worked out here.
access(all) fun isListed(_ account: Address, by: Address): Bool {
    for addresses in FindRelatedAccounts.findRelatedFlowAccounts(address: by).values {
        if addresses.contains(account) {
            return true
        }
    }
    return false
}

/// A user's related accounts.
access(all) fun main(user: String): [RelatedAccount] {
    let account = FIND.resolve(user) ?? panic("NAME_NOT_REGISTERED: \"\(user)\" does not resolve to an account")
    let list = FindRelatedAccounts.getCapability(account)?.borrow() ?? nil
    let related: [RelatedAccount] = []
    for entry in (list?.getAllRelatedAccountInfo() ?? {}).values {
        var trusted = false
        if let other = entry.address {
            trusted = isListed(account, by: other)
        }
        let address = entry.address?.toString() ?? entry.stringAddress
        related.append(RelatedAccount(name: entry.name, network: entry.network, address: address, trusted: trusted))
    }
    return related
}
