#include("publicResolve")

/// The account that is to get money, a name or trust. Without its leading zeros one address in 256 fits in a name,
/// which anyone can register.
access(all) fun resolveRecipient(_ user: String): Address {
    let address = resolveUser(user)
    if let short = Address.fromString(user) {
        if short != address && getAccount(short).capabilities.exists(/public/flowTokenReceiver) {
            panic("USER_AMBIGUOUS: \(user) is both a name and an account. Write \(user).find or \(short)")
        }
    }
    return address
}
