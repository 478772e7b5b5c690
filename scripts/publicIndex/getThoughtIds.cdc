#include("publicRealThoughts")

/// The ids of each account's thoughts, hidden ones too.
access(all) fun main(addresses: [Address]): [[UInt64]] {
    return addresses.map(fun (address: Address): [UInt64] {
        return realThoughtsOf(address)?.getIDs() ?? []
    })
}
