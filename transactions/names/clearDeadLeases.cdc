import "FIND"

/// Takes names that have become free off their last holders' lists.
transaction(names: [String]) {
    prepare(_: &Account) {
        FIND.clearDeadLeases(names)
    }
}
