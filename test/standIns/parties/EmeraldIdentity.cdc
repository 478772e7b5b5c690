import "EmeraldDirectory"

access(all) contract EmeraldIdentity: EmeraldDirectory {
    access(contract) let accounts: {String: Address}

    init() { self.accounts = {} }
}
