import "Clock"

/// The time that the public .find's contracts see.
access(all) fun main(): UFix64 {
    return Clock.time()
}
