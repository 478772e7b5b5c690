import "FIND"

/// The primary name of each account, checked forward.
access(all) fun main(addresses: [Address]): [String?] {
    return addresses.map(fun (address: Address): String? {
        if let name = FIND.reverseLookup(address) {
            return FIND.validateFindName(name) && FIND.lookupAddress(name) == address ? name : nil
        }
        return nil
    })
}
