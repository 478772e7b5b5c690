import "FindRegistry"

/// The holder of each name, given in its short form.
access(all) fun main(names: [String]): [Address?] {
    return FindRegistry.getHolders(names)
}
