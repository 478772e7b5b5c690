import "Clock"

/// The time that the contracts see.
access(all) fun main(): UFix64 {
    return Clock.time()
}
