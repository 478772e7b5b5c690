import "FindCredentials"

/// The names of the approved issuers.
access(all) fun main(): {Address: String} {
    return FindCredentials.getIssuers()
}
