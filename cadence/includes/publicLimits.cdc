// The public .find caps few things, so findkit's transactions hold it to the caps that findkit states.

/// A character can be any size, so there is a cap on bytes too.
access(all) fun capText(_ text: String?, _ field: String, at: Int) {
    let given = text ?? ""
    if given.utf8.length > at * 4 || given.length > at {
        panic("TEXT_TOO_LONG: \(field) holds at most \(at) characters and \(at * 4) bytes")
    }
}

access(all) fun capCount(_ count: Int, _ field: String, at: Int) {
    assert(count <= at, message: "TOO_MANY: \(field) holds at most \(at) entries, not \(count)")
}

access(all) fun capTags(_ tags: [String], at: Int) {
    capCount(tags.length, "tags", at: at)
    for tag in tags {
        capText(tag, "a tag", at: 64)
    }
}
