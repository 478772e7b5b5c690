/// Stands in for the public .find's related accounts: their interface, event and habits.
access(all) contract FindRelatedAccounts {
    access(all) entitlement Owner

    access(all) let storagePath: StoragePath
    access(all) let publicPath: PublicPath

    access(all) event RelatedAccount(
        user: Address,
        walletId: String,
        walletName: String,
        address: String,
        network: String,
        action: String
    )

    access(all) struct AccountInformation {
        access(all) let name: String
        access(all) let network: String
        access(all) let stringAddress: String
        /// Nil for an entry that was added as text, even under "Flow".
        access(all) let address: Address?

        init(_ name: String, _ network: String, _ text: String, _ address: Address?) {
            self.name = name
            self.network = network
            self.stringAddress = text
            self.address = address
        }
    }

    access(all) resource interface Public {
        access(all) fun getAllRelatedAccountInfo(): {String: AccountInformation}

        /// Aborts on a text entry under "Flow".
        access(all) fun getFlowAccounts(): {String: [Address]} {
            let found: {String: [Address]} = {}
            for entry in self.getAllRelatedAccountInfo().values {
                if entry.network == "Flow" {
                    found["Flow_\(entry.name)"] = (found["Flow_\(entry.name)"] ?? []).concat([entry.address!])
                }
            }
            return found
        }

        access(all) fun verify(network: String, address: String): Bool {
            return self.getAllRelatedAccountInfo().values.filter(view fun (entry: AccountInformation): Bool {
                return entry.network == network && entry.stringAddress.toLower() == address.toLower()
            }).length > 0
        }

        access(all) fun getAccount(name: String, network: String, address: String): AccountInformation? {
            return self.getAllRelatedAccountInfo()["\(network)_\(name)_\(address)"]
        }

        access(all) fun getRelatedAccounts(_ network: String): {String: [String]} {
            return self.getAllRelatedAccounts()[network] ?? {}
        }

        access(all) fun getAllRelatedAccounts(): {String: {String: [String]}} {
            let networks: {String: {String: [String]}} = {}
            for entry in self.getAllRelatedAccountInfo().values {
                let labels = networks[entry.network] ?? {}
                let label = "\(entry.network)_\(entry.name)"
                labels[label] = (labels[label] ?? []).concat([entry.stringAddress])
                networks[entry.network] = labels
            }
            return networks
        }

        /// Looks only at the other account's list.
        access(all) fun linked(name: String, network: String, address: Address): Bool {
            let theirs = FindRelatedAccounts.getCapability(address)?.borrow() ?? nil
            return (theirs?.getAccount(name: name, network: network, address: "\(self.owner!.address)") ?? nil) != nil
        }
    }

    access(all) resource Accounts: Public {
        access(self) let entries: {String: AccountInformation}

        init() {
            self.entries = {}
        }

        access(all) fun getAllRelatedAccountInfo(): {String: AccountInformation} {
            return self.entries
        }

        access(Owner) fun addFlowAccount(name: String, address: Address) {
            self.change("add", AccountInformation(name, "Flow", address.toString(), address))
        }

        access(Owner) fun addRelatedAccount(name: String, network: String, address: String) {
            self.change("add", AccountInformation(name, network, address, nil))
        }

        access(Owner) fun removeRelatedAccount(name: String, network: String, address: String) {
            let entry = self.getAccount(name: name, network: network, address: address)
            self.change("remove", entry ?? panic("\(address) is not added as related account"))
        }

        /// Nothing is checked or spelt alike, and adding what is there does nothing.
        access(self) fun change(_ action: String, _ entry: AccountInformation) {
            let key = "\(entry.network)_\(entry.name)_\(entry.stringAddress)"
            if action == "remove" || self.entries[key] == nil {
                self.entries[key] = action == "add" ? entry : nil
                emit RelatedAccount(
                    user: self.owner!.address,
                    walletId: key,
                    walletName: entry.name,
                    address: entry.stringAddress,
                    network: entry.network,
                    action: action
                )
            }
        }
    }

    access(all) fun createEmptyAccounts(): @Accounts {
        return <-create Accounts()
    }

    access(all) fun getCapability(_ addr: Address): Capability<&{Public}>? {
        let published = getAccount(addr).capabilities.get<&{Public}>(self.publicPath)
        return published.check() ? published : nil
    }

    access(all) fun findRelatedFlowAccounts(address: Address): {String: [Address]} {
        return (self.getCapability(address)?.borrow() ?? nil)?.getFlowAccounts() ?? {}
    }

    init() {
        self.storagePath = /storage/findRelatedAccounts
        self.publicPath = /public/findRelatedAccounts
    }
}
