import "FIND"
import "FindCredentials"
import "FindDelegates"
import "FindFollows"
import "FindInbox"
import "FindOrders"
import "FindReports"

access(all) struct Status {
    access(all) let address: Address
    /// The primary name.
    access(all) let findName: String?
    access(all) let profile: FindReports.UserProfile?
    /// The latest 100.
    access(all) let leases: [FindReports.Lease]
    access(all) let accounts: [FindReports.RelatedAccount]
    /// The latest 100.
    access(all) let credentials: [FindCredentials.Credential]
    /// Each delegate's rights, by address.
    access(all) let delegates: {Address: [String]}
    access(all) let followTerms: FindFollows.Terms
    /// How many items wait in the inbox.
    access(all) let inboxCount: Int
    /// Open listings and offers, and standing bids, in the market.
    access(all) let orderCount: Int
    access(all) let bidCount: Int

    init(_ address: Address) {
        self.address = address
        self.findName = FIND.reverseLookup(address)
        self.profile = FindReports.getProfile(address, app: nil)
        self.leases = FindReports.getLeases(address, cursor: nil, limit: 100).items
        self.accounts = FindReports.getRelatedAccounts(address)
        self.credentials = FindCredentials.getPage(address, cursor: nil, limit: 100)
            .values.map(fun (value: AnyStruct): FindCredentials.Credential {
                return value as! FindCredentials.Credential
            })
        self.delegates = FindDelegates.getDelegates(address)
        self.followTerms = FindFollows.getTerms(address)
        self.inboxCount = FindInbox.getCount(recipient: address)
        self.orderCount = FindOrders.borrowList("maker:\(address)")?.getCount() ?? 0
        self.bidCount = FindOrders.borrowList("bidder:\(address)")?.getCount() ?? 0
    }
}

/// All that is known of a user. Nil for a name that does not resolve.
access(all) fun main(user: String): Status? {
    if let address = FIND.resolve(user) {
        return Status(address)
    }
    return nil
}
