import "FIND"
import "FindThoughts"

/// The ids of all of a user's thoughts, by when each was published.
access(all) fun main(author: String): {UInt64: UFix64} {
    let address = FIND.resolve(author) ?? panic("NAME_NOT_REGISTERED: \"\(author)\" does not resolve to an account")
    let created: {UInt64: UFix64} = {}
    // `getIDs` is on the collection itself, which the public capability may not show.
    let account = getAuthAccount<auth(BorrowValue) &Account>(address)
    if let collection = account.storage.borrow<&FindThoughts.Collection>(from: FindThoughts.CollectionStoragePath) {
        for id in collection.getIDs() {
            created[id] = collection.borrowThoughtPublic(id).created
        }
    }
    return created
}
