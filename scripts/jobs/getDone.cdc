import "FindJobs"

/// How many items of an account's job are done.
access(all) fun main(account: Address, job: String): Int {
    return FindJobs.getDone(account, job: job)
}
