import "FindRecords"

/// A taken name's records of one kind, "text" or "address".
access(all) fun main(name: String, kind: String): {String: String}? {
    return FindRecords.getRecords(name, kind: kind)
}
