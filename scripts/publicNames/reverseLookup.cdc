#include("publicNameOf")

/// The primary name of each account on the public .find.
access(all) fun main(addresses: [Address]): [String?] {
    return addresses.map(nameOf)
}
