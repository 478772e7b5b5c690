#include("publicAddressOf")

/// The holder of each name on the public .find. The names must be valid, or it aborts.
access(all) fun main(names: [String]): [Address?] {
    return names.map(addressOf)
}
