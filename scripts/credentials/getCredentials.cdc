import "FIND"
import "FindCredentials"

access(all) struct CredentialPage {
    access(all) let items: [FindCredentials.Credential]
    access(all) let cursor: UInt64?

    init(items: [FindCredentials.Credential], cursor: UInt64?) {
        self.items = items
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
