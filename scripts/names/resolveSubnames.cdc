import "FindSubnames"

/// The address that each subname points to.
access(all) fun main(names: [String]): [Address?] {
    return names.map(fun (name: String): Address? {
        return FindSubnames.resolve(name)
    })
}
