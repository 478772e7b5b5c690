/// The spelling of names.
access(all) contract FindLabels {

    /// Every character that any namespace may allow.
    access(all) view fun getAlphabet(): String {
        return "abcdefghijklmnopqrstuvwxyz0123456789-_"
    }

    /// Compares bytes, so that no look-alike or accented letter passes.
    access(all) view fun isLabel(_ label: String, characters: String, min: Int, max: Int): Bool {
        let bytes = label.utf8
        if bytes.length < min || bytes.length > max {
            return false
        }
        let allowed = characters.utf8
        for byte in bytes {
            if !allowed.contains(byte) {
                return false
            }
        }
        return true
    }

    access(all) view fun readsAsAddress(_ text: String): Bool {
        let length = text.length
        return (length >= 2 && text.slice(from: 0, upTo: 2) == "0x")
            || (length == 16 && self.isLabel(text, characters: "0123456789abcdefABCDEF", min: 16, max: 16))
    }

    /// "alice.find" for the short form "alice".
    access(all) view fun getFullName(_ name: String): String {
        return name.contains(".") ? name : "\(name).find"
    }
}
