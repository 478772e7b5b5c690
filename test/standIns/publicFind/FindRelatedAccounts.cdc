/// The published interface of .find's related accounts with its habits, and `createAccounts` to set a test up.
access(all) contract FindRelatedAccounts {
    access(all) let storagePath: StoragePath
    access(all) let publicPath: PublicPath

    access(all) struct AccountInformation {
        access(all) let name: String
        access(all) let network: String
        access(all) let stringAddress: String
        access(all) let address: Address?

        init(name: String, network: String, address: String) {
            self.name = name
            self.network = network
            self.stringAddress = address
            self.address = network == "Flow" ? Address.fromString(address) : nil
        }
    }

    access(all) resource interface Public {
        access(all) fun getFlowAccounts(): {String: [Address]}
        access(all) fun getAllRelatedAccountInfo(): {String: AccountInformation}

        /// Looks only at the other account's list.
        access(all) fun linked(name: String, network: String, address: Address): Bool {
            let theirs = FindRelatedAccounts.findRelatedFlowAccounts(address: address)
            return theirs["\(network)_\(name)"]?.contains(self.owner!.address) ?? false
        }
    }

    access(all) resource Accounts: Public {
        access(self) let entries: [AccountInformation]

        init(_ entries: [AccountInformation]) {
            self.entries = entries
        }

        access(all) fun getFlowAccounts(): {String: [Address]} {
            let found: {String: [Address]} = {}
            for entry in self.entries {
                if let address = entry.address {
                    found["Flow_\(entry.name)"] = (found["Flow_\(entry.name)"] ?? []).concat([address])
                }
            }
            return found
        }

        access(all) fun getAllRelatedAccountInfo(): {String: AccountInformation} {
            let found: {String: AccountInformation} = {}
            for entry in self.entries {
                found["\(entry.network)_\(entry.name)_\(entry.stringAddress)"] = entry
            }
            return found
        }
    }

    access(all) fun createAccounts(_ entries: [AccountInformation]): @Accounts {
        return <-create Accounts(entries)
    }

    access(all) fun getCapability(_ addr: Address): Capability<&{Public}>? {
        return getAccount(addr).capabilities.get<&{Public}>(self.publicPath)
    }

    access(all) fun findRelatedFlowAccounts(address: Address): {String: [Address]} {
        return self.getCapability(address)!.borrow()?.getFlowAccounts() ?? {}
    }

    init() {
        self.storagePath = /storage/findRelatedAccounts
        self.publicPath = /public/findRelatedAccounts
    }
}
