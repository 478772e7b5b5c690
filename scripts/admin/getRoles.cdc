import "FindAdmin"

/// Every grant of a role.
access(all) fun main(): [FindAdmin.Grant] {
    return FindAdmin.getGrants()
}
