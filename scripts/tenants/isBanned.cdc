import "FIND"
import "FindTenants"

/// Whether a tenant or the platform has banned a user.
access(all) fun main(tenant: String, user: String): Bool {
    return FindTenants.isBanned(FIND.resolveOrPanic(user), tenant: FindTenants.borrowTenant(tenant))
}
