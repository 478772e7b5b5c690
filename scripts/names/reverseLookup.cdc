import "FindRegistry"

/// The primary name of each account.
access(all) fun main(addresses: [Address]): [String?] {
    return addresses.map(fun (address: Address): String? {
        return FindRegistry.getPrimaryName(address)
    })
}
