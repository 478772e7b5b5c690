import "FindThoughts"

#include("publicResolve")

/// The ids of all of a user's thoughts, by when each was published.
access(all) fun main(author: String): {UInt64: UFix64} {
    let address = resolveUser(author)
    let created: {UInt64: UFix64} = {}
    // `getIDs` is on the collection itself, which the public capability may not show.
    let account = getAuthAccount<auth(BorrowValue) &Account>(address)
    if account.storage.type(at: FindThoughts.CollectionStoragePath) != Type<@FindThoughts.Collection>() {
        return created
    }
    if let collection = account.storage.borrow<&FindThoughts.Collection>(from: FindThoughts.CollectionStoragePath) {
        for id in collection.getIDs() {
            created[id] = collection.borrowThoughtPublic(id).created
        }
    }
    return created
}
