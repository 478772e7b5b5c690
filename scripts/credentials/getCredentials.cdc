import "FIND"
import "FindCredentials"

access(all) struct CredentialPage {
    access(all) let items: [FindCredentials.Credential]
    /// One for each item.
    access(all) let readableValues: [String?]
    access(all) let cursor: UInt64?

    init(items: [FindCredentials.Credential], cursor: UInt64?) {
        self.items = items
        self.readableValues = items.map(fun (item: FindCredentials.Credential): String? {
            return item.getReadableValue()
        })
        self.cursor = cursor
    }
}

/// A page of a user's credentials, newest first.
access(all) fun main(user: String, cursor: UInt64?, limit: Int): CredentialPage {
    let page = FindCredentials.getPage(FIND.resolveOrPanic(user), cursor: cursor, limit: limit)
    let items = page.values.map(fun (value: AnyStruct): FindCredentials.Credential {
        return value as! FindCredentials.Credential
    })
    return CredentialPage(items: items, cursor: page.cursor)
}
