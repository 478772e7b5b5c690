import "FungibleToken"
import "FlowToken"
import "FindAdmin"
import "FindForwarding"
import "FindInbox"
import "FindLimits"
import "FindRent"
import "FTRegistry"

/// Where an account takes each token: a wallet that it chose, or else the token's standard path.
access(all) contract FindWallets {

    /// On an account reference: choose where that account's payments go.
    access(all) entitlement Route

    access(all) event WalletSet(
        account: Address,
        name: String,
        type: String,
        receiver: Address,
        path: String,
        tags: [String]
    )
    access(all) event WalletRemoved(account: Address, name: String, type: String)

    access(all) struct Wallet {
        access(all) let name: String
        access(all) let type: Type
        /// The account that holds the vault, which may be another.
        access(all) let receiver: Address
        access(all) let path: PublicPath
        access(all) let tags: [String]
        access(self) let extra: {String: AnyStruct}?

        view init(name: String, type: Type, receiver: Address, path: PublicPath, tags: [String]) {
            self.name = name
            self.type = type
            self.receiver = receiver
            self.path = path
            self.tags = tags
            self.extra = nil
        }
    }

    /// At most one for each registered token.
    access(self) let wallets: {Address: {Type: Wallet}}

    access(all) view fun getWallet(_ account: Address, type: Type): Wallet? {
        if let wallets = self.wallets[account] {
            return wallets[type]
        }
        return nil
    }

    /// The chosen wallet for a token while its vault is there, or else the standard one under the token's alias.
    access(all) view fun getWalletOrDefault(_ account: Address, token: &FTRegistry.Token): Wallet {
        if let wallet = self.getWallet(account, type: token.type) {
            if self.getBalance(wallet) != nil {
                return wallet
            }
        }
        return Wallet(name: token.alias, type: token.type, receiver: account, path: token.receiverPath, tags: [])
    }

    /// Nil if no plain vault is there.
    access(all) view fun getBalance(_ wallet: Wallet): UFix64? {
        if let receiver = getAccount(wallet.receiver).capabilities.borrow<&{FungibleToken.Receiver}>(wallet.path) {
            return receiver.getType() == wallet.type ? (receiver as? &{FungibleToken.Balance})?.balance : nil
        }
        return nil
    }

    /// A vault or forwarder into which a deposit for `account` cannot fail.
    access(all) view fun borrowVault(
        _ account: Address,
        type: Type,
        standardPath: PublicPath
    ): &{FungibleToken.Receiver}? {
        if let route = FindForwarding.findRoute(type.identifier) {
            return route.borrowReceiver(account)
        }
        return self.borrowVaultFor(account, type: type, standardPath: standardPath, amount: 0.0)
    }

    access(self) view fun borrowVaultFor(
        _ account: Address,
        type: Type,
        standardPath: PublicPath,
        amount: UFix64
    ): &{FungibleToken.Receiver}? {
        if let wallet = self.getWallet(account, type: type) {
            if let vault = FindInbox.borrowVaultFor(wallet.receiver, path: wallet.path, type: type, amount: amount) {
                return vault
            }
        }
        return FindInbox.borrowVaultFor(account, path: standardPath, type: type, amount: amount)
    }

    /// Aborts if there is no vault, since no one is known who could pay for a place in the inbox.
    access(all) fun deposit(to: Address, from: @{FungibleToken.Vault}) {
        let type = from.getType()
        if let route = FindForwarding.findRoute(type.identifier) {
            FindForwarding.send(<-from, by: route, to: to)
            return
        }
        let path = FTRegistry.getReceiverPath(type)
        let vault = self.borrowVaultFor(to, type: type, standardPath: path, amount: from.balance)
            ?? panic("NO_RECEIVER: \(to) has no \(type.identifier) with room. FIND.pay would leave it in their inbox")
        vault.deposit(from: <-from)
    }

    /// Never fails for the recipient's sake. If the tokens have to wait in the inbox, `payer` pays for their room.
    /// A forwarded token cannot wait, so for that this holds only inside `FindForwarding.purchase`.
    access(account) fun deliver(
        _ tokens: @{FungibleToken.Vault},
        to: Address,
        standardPath: PublicPath,
        payer: Address,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        let amount = tokens.balance
        let type = tokens.getType()
        if let route = FindForwarding.findRoute(type.identifier) {
            FindForwarding.send(<-tokens, by: route, to: to)
        } else if let vault = FindInbox.isCautious(payer)
            ? nil
            : self.borrowVaultFor(to, type: type, standardPath: standardPath, amount: amount)
        {
            vault.deposit(from: <-tokens)
        } else {
            let bare <- FindInbox.strip(<-tokens)
            FindInbox.hold(<-bare, recipient: to, amount: amount, nftId: nil, payer: payer, rent: rent)
        }
    }

    /// Replaces the token's wallet.
    access(all) fun setWallet(
        _ signer: auth(Route) &Account,
        wallet given: Wallet,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        FindAdmin.assertRunning()
        // Made anew, since a struct that came as an argument could hide anything in `extra`.
        let wallet = Wallet(
            name: given.name,
            type: given.type,
            receiver: given.receiver,
            path: given.path,
            tags: given.tags
        )
        let token = FTRegistry.borrowPlainToken(wallet.type.identifier)
        assert(
            self.getBalance(wallet) != nil,
            message: "NO_RECEIVER: \(wallet.receiver) has no plain \(token.alias) vault at \(wallet.path)"
        )
        let wallets = self.wallets[signer.address] ?? {}
        let replaced = wallets.insert(key: wallet.type, wallet)
        FindRent.settle(signer.address, bytes: self.measure(wallet) - self.measure(replaced), rent: rent)
        self.wallets[signer.address] = wallets
        emit WalletSet(
            account: signer.address,
            name: wallet.name,
            type: wallet.type.identifier,
            receiver: wallet.receiver,
            path: wallet.path.toString(),
            tags: wallet.tags
        )
    }

    /// Works while paused.
    access(all) fun removeWallet(_ signer: auth(Route) &Account, type: Type) {
        let wallets = self.wallets[signer.address] ?? {}
        let wallet = wallets.remove(key: type)
            ?? panic("WALLET_NOT_FOUND: \(signer.address) has set no wallet for \(type.identifier)")
        FindRent.settle(signer.address, bytes: -self.measure(wallet), rent: nil)
        self.wallets[signer.address] = wallets.length == 0 ? nil : wallets
        emit WalletRemoved(account: signer.address, name: wallet.name, type: type.identifier)
    }

    access(self) view fun measure(_ given: Wallet?): Int {
        if let wallet = given {
            return 500 + FindLimits.measureText(wallet.name, field: "name", max: 64)
                + FindLimits.measureText(wallet.path.toString(), field: "path", max: 128)
                + FindLimits.measureTags(wallet.tags, max: 8)
        }
        return 0
    }

    init() {
        self.wallets = {}
    }
}
