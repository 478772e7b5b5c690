import "FIND"

/// The holder of each name. The names must be valid, or the public deployment aborts.
access(all) fun main(names: [String]): [Address?] {
    return names.map(fun (name: String): Address? {
        return FIND.lookupAddress(name)
    })
}
