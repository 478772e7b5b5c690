import "Clock"
import "FindCommitReveal"

/// The seconds until a commitment can be revealed. Nil if there is none, or it has expired.
access(all) fun main(commitment: String, registrant: Address): Int? {
    if let committedAt = FindCommitReveal.getCommittedAt(commitment, registrant: registrant) {
        let age = Clock.time().saturatingSubtract(committedAt)
        let wait = Int(FindCommitReveal.getMinAge().saturatingSubtract(age))
        return FindCommitReveal.hasExpired(committedAt: committedAt) ? nil : wait
    }
    return nil
}
