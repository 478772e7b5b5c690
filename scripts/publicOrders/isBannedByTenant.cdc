import "FindMarket"
import "Profile"
#include("publicResolve")

/// A tenant bans from its market whoever it bans from its profile.
access(all) fun main(user: String): Bool {
    let address = resolveUser(user)
    let tenant = getAccount(FindMarket.getFindTenantAddress())
    return tenant.capabilities.borrow<&{Profile.Public}>(Profile.publicPath)?.isBanned(address) ?? false
}
