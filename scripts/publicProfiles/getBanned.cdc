import "Profile"

#include("publicResolve")

/// All whom a user has banned.
access(all) fun main(user: String): [Address] {
    // Only the owner's reference lists them.
    let storage = getAuthAccount<auth(BorrowValue) &Account>(resolveUser(user)).storage
    if storage.type(at: Profile.storagePath) != Type<@Profile.User>() {
        return []
    }
    return storage.borrow<auth(Profile.Admin) &Profile.User>(from: Profile.storagePath)?.getBans() ?? []
}
