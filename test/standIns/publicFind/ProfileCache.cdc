/// Stands in for the public .find's memory of reverse lookups, where "" means that an account had no name.
access(all) contract ProfileCache {
    access(self) let names: {Address: String}
    access(self) let ends: {Address: UFix64}

    /// The first answer stays, even past its end, until the profile's name is set.
    access(account) fun remember(_ address: Address, name: String, until: UFix64) {
        if !self.names.containsKey(address) {
            self.names[address] = name
            self.ends[address] = until
        }
    }

    access(account) fun recall(_ address: Address, now: UFix64): String? {
        return (self.ends[address] ?? 0.0) >= now ? self.names[address] : nil
    }

    access(account) fun forget(_ address: Address) {
        self.names.remove(key: address)
    }

    init() {
        self.names = {}
        self.ends = {}
    }
}
