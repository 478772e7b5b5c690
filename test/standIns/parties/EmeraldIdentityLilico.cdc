import "EmeraldDirectory"

access(all) contract EmeraldIdentityLilico: EmeraldDirectory {
    access(contract) let accounts: {String: Address}

    init() { self.accounts = {} }
}
