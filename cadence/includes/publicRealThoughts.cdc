import "FindThoughts"

/// Nil also for a type of the account's own at that path.
access(all) fun realThoughtsOf(_ address: Address): &FindThoughts.Collection? {
    return FindThoughts.getFindThoughtsCapability(address).borrow() as? &FindThoughts.Collection
}
