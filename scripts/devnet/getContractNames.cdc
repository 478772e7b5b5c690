/// The names of the contracts in each account, in the same order.
access(all) fun main(addresses: [Address]): [[String]] {
    return addresses.map(fun (address: Address): [String] {
        return *getAccount(address).contracts.names
    })
}
