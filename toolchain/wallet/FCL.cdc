/// The list of accounts that Flow's dev wallet offers. The wallet fixes the names in it, and installs a list of its own
/// if it finds none. That one assumes key 0, so it could not sign for accounts that exist already.
access(all) contract FCL {

    access(all) struct FCLAccount {
        access(all) let type: String
        access(all) let address: Address
        access(all) let keyId: Int
        access(all) let label: String
        access(all) let scopes: [String]

        init(_ address: Address, keyId: Int, label: String, scopes: [String]) {
            self.type = "ACCOUNT"
            self.address = address
            self.keyId = keyId
            self.label = label
            self.scopes = scopes
        }
    }

    access(self) let listed: {Address: FCLAccount}

    access(all) fun accounts(): &{Address: FCLAccount} {
        return &self.listed
    }

    /// Gives an account the wallet's key, once, and lists it.
    access(all) fun enrol(_ account: auth(Keys) &Account, label: String) {
        if !self.listed.containsKey(account.address) {
            let own = self.account.keys.get(keyIndex: 0) ?? panic("the wallet's account has no key")
            let added = account.keys.add(publicKey: own.publicKey, hashAlgorithm: own.hashAlgorithm, weight: 1000.0)
            self.listed[account.address] = FCLAccount(account.address, keyId: added.keyIndex, label: label, scopes: [])
        }
    }

    access(all) fun new(label: String, scopes: [String], address: Address?): &Account {
        let created = Account(payer: self.account)
        self.enrol(created, label: label)
        self.update(address: created.address, label: label, scopes: scopes)
        return created
    }

    access(all) fun add(address: Address, label: String, scopes: [String]) {
        self.update(address: address, label: label, scopes: scopes)
    }

    access(all) fun update(address: Address, label: String, scopes: [String]) {
        self.listed[address] = FCLAccount(
            address,
            keyId: self.listed[address]?.keyId ?? 0,
            label: label,
            scopes: scopes
        )
    }

    init() {
        self.listed = {}
        self.add(address: self.account.address, label: "Service Account", scopes: [])
    }
}
