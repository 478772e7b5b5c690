import "FungibleToken"
import "FlowToken"
import "FindAdmin"
import "FindEthereum"
import "FindLabels"
import "FindLimits"
import "FindRent"

/// The other accounts, on Flow and elsewhere, that an account calls its own or its contacts.
access(all) contract FindRelatedAccounts {

    /// On an account reference: change that account's list.
    access(all) entitlement Edit

    /// `proven` is for an Ethereum signature. A Flow link is trusted while both sides list each other.
    access(all) event Added(account: Address, name: String, network: String, address: String, proven: Bool)
    access(all) event Removed(account: Address, name: String, network: String, address: String)

    access(all) let storagePath: StoragePath
    access(all) let publicPath: PublicPath

    access(all) struct AccountInformation {
        access(all) let name: String
        access(all) let network: String
        access(all) let stringAddress: String
        /// Set on Flow.
        access(all) let address: Address?
        access(all) let proven: Bool
        access(self) let extra: {String: AnyStruct}

        view init(name: String, network: String, stringAddress: String, address: Address?, proven: Bool) {
            self.name = name
            self.network = network
            self.stringAddress = stringAddress
            self.address = address
            self.proven = proven
            self.extra = {}
        }
    }

    access(all) resource interface Public {
        access(all) fun getFlowAccounts(): {String: [Address]}
        access(all) fun getRelatedAccounts(_ network: String): {String: [String]}
        access(all) fun getAllRelatedAccounts(): {String: {String: [String]}}
        access(all) view fun getAllRelatedAccountInfo(): {String: AccountInformation}
        access(all) view fun verify(network: String, address: String): Bool
        access(all) view fun linked(name: String, network: String, address: Address): Bool
        access(all) view fun getAccount(name: String, network: String, address: String): AccountInformation?
    }

    /// A wallet's window on one account's list. It holds nothing and grants nothing.
    access(all) resource Accounts: Public {
        access(all) let account: Address

        init(account: Address) {
            self.account = account
        }

        /// Once stored it shows the account that holds it, so nobody can publish another's list as their own.
        access(self) view fun getAddress(): Address {
            return self.owner?.address ?? self.account
        }

        access(all) fun getFlowAccounts(): {String: [Address]} {
            return FindRelatedAccounts.findRelatedFlowAccounts(address: self.getAddress())
        }

        access(all) fun getRelatedAccounts(_ network: String): {String: [String]} {
            return self.getAllRelatedAccounts()[FindRelatedAccounts.normalizeNetwork(network)] ?? {}
        }

        access(all) fun getAllRelatedAccounts(): {String: {String: [String]}} {
            return FindRelatedAccounts.findRelatedAccounts(address: self.getAddress())
        }

        access(all) view fun getAllRelatedAccountInfo(): {String: AccountInformation} {
            return FindRelatedAccounts.getEntries(self.getAddress())
        }

        access(all) view fun verify(network: String, address: String): Bool {
            return FindRelatedAccounts.lists(self.getAddress(), network: network, address: address)
        }

        /// Whether both accounts list each other under this name.
        access(all) view fun linked(name: String, network: String, address: Address): Bool {
            return self.getAccount(name: name, network: network, address: address.toString()) != nil
                && FindRelatedAccounts.getEntry(
                    address,
                    name: name,
                    network: network,
                    address: self.getAddress().toString()
                ) != nil
        }

        access(all) view fun getAccount(name: String, network: String, address: String): AccountInformation? {
            return FindRelatedAccounts.getEntry(self.getAddress(), name: name, network: network, address: address)
        }
    }

    /// Up to 32 for each account, by `getKey`.
    access(self) let entries: {Address: {String: AccountInformation}}

    access(all) fun createAccounts(_ account: Address): @Accounts {
        return <-create Accounts(account: account)
    }

    /// The usual path, unless the account has something else there, as one that uses the public .find does.
    access(all) view fun getStoragePath(_ account: Address): StoragePath {
        let storage = getAccount(account).storage
        let stored = storage.type(at: self.storagePath)
        let spare = /storage/findkitRelatedAccounts
        return stored == Type<@Accounts>() || (stored == nil && storage.type(at: spare) == nil)
            ? self.storagePath
            : spare
    }

    access(all) view fun getPublicPath(_ account: Address): PublicPath {
        return self.getStoragePath(account) == self.storagePath ? self.publicPath : /public/findkitRelatedAccounts
    }

    /// Nil unless the account publishes a window on its own list.
    access(all) view fun getCapability(_ addr: Address): Capability<&{Public}>? {
        let capability = getAccount(addr).capabilities.get<&{Public}>(self.getPublicPath(addr))
        return (capability.borrow() as? &Accounts)?.account == addr ? capability : nil
    }

    access(all) view fun getEntries(_ account: Address): {String: AccountInformation} {
        return self.entries[account] ?? {}
    }

    access(all) view fun getEntry(
        _ account: Address,
        name: String,
        network: String,
        address: String
    ): AccountInformation? {
        let entry = self.getEntries(account)[self.getKey(name: name, network: network, address: address)]
        // Names and addresses can hold "_", so a key alone does not say where one ends.
        return entry?.name == name && entry?.network == self.normalizeNetwork(network) ? entry : nil
    }

    access(all) view fun lists(_ account: Address, network: String, address: String): Bool {
        let normalNetwork = self.normalizeNetwork(network)
        let normal = self.normalizeAddress(address, network: network)
        for entry in self.getEntries(account).values {
            if entry.stringAddress == normal && entry.network == normalNetwork {
                return true
            }
        }
        return false
    }

    access(all) view fun isTrusted(_ entry: AccountInformation, account: Address): Bool {
        if let other = entry.address {
            return self.lists(other, network: "Flow", address: account.toString())
        }
        return entry.proven
    }

    access(all) fun findRelatedFlowAccounts(address: Address): {String: [Address]} {
        let found: {String: [Address]} = {}
        for entry in self.getEntries(address).values {
            if let other = entry.address {
                found["Flow_\(entry.name)"] = (found["Flow_\(entry.name)"] ?? []).concat([other])
            }
        }
        return found
    }

    access(all) fun findRelatedAccounts(address: Address): {String: {String: [String]}} {
        let found: {String: {String: [String]}} = {}
        for entry in self.getEntries(address).values {
            let key = "\(entry.network)_\(entry.name)"
            let names = found[entry.network] ?? {}
            names[key] = (names[key] ?? []).concat([entry.stringAddress])
            found[entry.network] = names
        }
        return found
    }

    /// The two networks with rules of their own have one spelling each, so that nothing can pose as them.
    access(all) view fun normalizeNetwork(_ network: String): String {
        return {"flow": "Flow", "ethereum": "Ethereum"}[network.toLower()] ?? network
    }

    access(all) view fun normalizeAddress(_ address: String, network: String): String {
        switch self.normalizeNetwork(network) {
            case "Flow": return Address.fromString(address)?.toString() ?? address
            case "Ethereum": return address.toLower()
        }
        return address
    }

    access(all) view fun getKey(name: String, network: String, address: String): String {
        return "\(self.normalizeNetwork(network))_\(name)_\(self.normalizeAddress(address, network: network))"
    }

    /// What .find calls `getKey`.
    access(all) view fun getIdentifier(name: String, network: String, address: String): String {
        return self.getKey(name: name, network: network, address: address)
    }

    /// With a key and signature, an Ethereum account is proven. That can be done for one that is listed already.
    access(all) fun add(
        _ signer: auth(Edit) &Account,
        name: String,
        network: String,
        address: String,
        publicKey: [UInt8],
        signature: [UInt8],
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        FindAdmin.assertRunning()
        let account = signer.address
        let entry = self.makeEntry(name: name, network: network, address: address, proven: signature.length > 0)
        assert(entry.address != account, message: "RELATED_ACCOUNT_INVALID: an account cannot list itself")
        if entry.proven {
            assert(
                entry.network == "Ethereum",
                message: "PROOF_INVALID: only an Ethereum account is proven by a signature"
            )
            FindEthereum.verify(
                account: account,
                address: entry.stringAddress,
                publicKey: publicKey,
                signature: signature,
                rent: rent
            )
        }
        let key = self.getKey(name: name, network: network, address: address)
        let entries = self.getEntries(account)
        if let earlier = entries.insert(key: key, entry) {
            assert(
                entry.proven && earlier.name == name,
                message: "RELATED_ACCOUNT_EXISTS: \(account) lists it under \"\(earlier.name)\" already"
            )
        } else {
            FindRent.charge(account, bytes: self.getSize(key: key), rent: rent)
        }
        FindLimits.checkCount(entries.length, field: "related accounts", max: 32)
        self.entries[account] = entries
        emit Added(
            account: account,
            name: name,
            network: entry.network,
            address: entry.stringAddress,
            proven: entry.proven
        )
    }

    /// Works while paused.
    access(all) fun remove(_ signer: auth(Edit) &Account, name: String, network: String, address: String) {
        let key = self.getKey(name: name, network: network, address: address)
        let entries = self.getEntries(signer.address)
        let entry = self.getEntry(signer.address, name: name, network: network, address: address)
            ?? panic("RELATED_ACCOUNT_NOT_FOUND: \(signer.address) does not list \(address) under \"\(name)\"")
        entries[key] = nil
        self.entries[signer.address] = entries.length == 0 ? nil : entries
        FindRent.settle(signer.address, bytes: -self.getSize(key: key), rent: nil)
        emit Removed(account: signer.address, name: entry.name, network: entry.network, address: entry.stringAddress)
    }

    /// An entry repeats the texts of its key, and Flow stores each long text apart, at a further cost.
    access(self) view fun getSize(key: String): Int {
        return 600 + 2 * key.utf8.length
    }

    access(self) view fun makeEntry(name: String, network: String, address: String, proven: Bool): AccountInformation {
        pre {
            name != "" && address != "": "RELATED_ACCOUNT_INVALID: it needs a name and an address"
            FindLabels.isLabel(network.toLower(), characters: "abcdefghijklmnopqrstuvwxyz0123456789-", min: 1, max: 32)
                && network.utf8.length == network.length:
                "RELATED_ACCOUNT_INVALID: a network has 1 to 32 letters, digits and \"-\""
        }
        FindLimits.checkText(name, field: "name", max: 64)
        FindLimits.checkText(address, field: "address", max: 128)
        let normalNetwork = self.normalizeNetwork(network)
        let normal = self.normalizeAddress(address, network: network)
        var flowAddress: Address? = nil
        if normalNetwork == "Flow" {
            let parsed = Address.fromString(normal)
                ?? panic("RELATED_ACCOUNT_INVALID: \"\(address)\" is not a Flow address")
            FindLimits.checkAccount(parsed)
            flowAddress = parsed
        } else if normalNetwork == "Ethereum" {
            assert(
                normal.length == 42 && FindLabels.readsAsAddress(normal)
                    && FindLabels.isLabel(
                        normal.slice(from: 2, upTo: 42),
                        characters: "0123456789abcdef",
                        min: 40,
                        max: 40
                    ),
                message: "RELATED_ACCOUNT_INVALID: an Ethereum address is 0x and 40 hex digits"
            )
        }
        return AccountInformation(
            name: name,
            network: normalNetwork,
            stringAddress: normal,
            address: flowAddress,
            proven: proven
        )
    }

    init() {
        self.storagePath = /storage/findRelatedAccounts
        self.publicPath = /public/findRelatedAccounts
        self.entries = {}
    }
}
