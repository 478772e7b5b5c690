/// The checks behind every stated cap.
access(all) contract FindLimits {

    /// `length` counts graphemes, and one grapheme can be any size,
    /// so the text is also held to four bytes for each character allowed.
    access(all) view fun checkText(_ text: String, field: String, max: Int) {
        let _ = self.measureText(text, field: field, max: max)
    }

    /// Checks a text, and returns its size in bytes.
    access(all) view fun measureText(_ text: String, field: String, max: Int): Int {
        let bytes = text.utf8.length
        if bytes > max && (bytes > max * 4 || text.length > max) {
            panic("TEXT_TOO_LONG: \(field) holds at most \(max) characters and \(max * 4) bytes")
        }
        return bytes
    }

    /// Checks up to `max` tags of 64 characters, and returns the bytes that they take in a list.
    access(all) view fun measureTags(_ tags: [String], max: Int): Int {
        self.checkCount(tags.length, field: "tags", max: max)
        var bytes = 0
        for tag in tags {
            bytes = bytes + 8 + self.measureText(tag, field: "a tag", max: 64)
        }
        return bytes
    }

    access(all) view fun checkCount(_ count: Int, field: String, max: Int) {
        if count > max {
            panic("TOO_MANY: \(field) holds at most \(max) entries, not \(count)")
        }
    }

    /// Keeps things from going to a mistyped address. Flow itself aborts this read if there is no such account.
    access(all) view fun checkAccount(_ address: Address) {
        if getAccount(address).storage.used == 0 {
            panic("ACCOUNT_NOT_FOUND: there is no account \(address)")
        }
    }
}
