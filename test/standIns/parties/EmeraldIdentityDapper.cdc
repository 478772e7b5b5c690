import "EmeraldDirectory"

access(all) contract EmeraldIdentityDapper: EmeraldDirectory {
    access(contract) let accounts: {String: Address}

    init() { self.accounts = {} }
}
