import "FungibleToken"
import "FindAdmin"
import "FindForwarding"
import "FindInbox"
import "FTRegistry"

/// Holds the platform's fees, apart from escrow and storage credit, until the treasurer withdraws them.
access(all) contract FindTreasury {

    access(all) event FeesWithdrawn(type: String, amount: UFix64)

    /// For royalties that other markets pay. It takes the registered tokens.
    access(all) resource Receiver: FungibleToken.Receiver {
        access(all) fun deposit(from: @{FungibleToken.Vault}) {
            let _ = FTRegistry.borrowToken(from.getType().identifier)
            FindTreasury.deposit(<-from)
        }

        access(all) view fun getSupportedVaultTypes(): {Type: Bool} {
            let supported: {Type: Bool} = {}
            for alias in FTRegistry.getAliases() {
                supported[FTRegistry.borrowToken(alias).type] = true
            }
            return supported
        }

        access(all) view fun isSupportedVaultType(type: Type): Bool {
            return FTRegistry.findToken(type.identifier) != nil
        }
    }

    access(self) let receiver: Capability<&{FungibleToken.Receiver}>
    access(self) let vaults: @{Type: {FungibleToken.Vault}}

    access(all) view fun getReceiver(): Capability<&{FungibleToken.Receiver}> {
        return self.receiver
    }

    access(all) view fun isReceiver(_ capability: Capability<&{FungibleToken.Receiver}>): Bool {
        return capability.address == self.account.address && capability.id == self.receiver.id
    }

    access(all) view fun getBalance(_ type: Type): UFix64 {
        return self.vaults[type]?.balance ?? 0.0
    }

    access(all) fun withdraw(
        _ treasurer: auth(FindAdmin.Treasure) &FindAdmin.Admin,
        type: Type,
        amount: UFix64
    ): @{FungibleToken.Vault} {
        let vault = (&self.vaults[type] as auth(FungibleToken.Withdraw) &{FungibleToken.Vault}?)
            ?? panic("INSUFFICIENT_FUNDS: no fees are held in \(type.identifier)")
        assert(
            vault.balance >= amount,
            message: "INSUFFICIENT_FUNDS: the fees held are \(vault.balance), not \(amount)"
        )
        emit FeesWithdrawn(type: type.identifier, amount: amount)
        return <-vault.withdraw(amount: amount)
    }

    /// Only for registered tokens, whose number is capped. A forwarded one goes to the merchant.
    access(account) fun deposit(_ fee: @{FungibleToken.Vault}) {
        let type = fee.getType()
        if let vault = &self.vaults[type] as &{FungibleToken.Vault}? {
            vault.deposit(from: <-fee)
        } else if let route = FindForwarding.findRoute(type.identifier) {
            FindForwarding.send(<-fee, by: route, to: nil)
        } else {
            self.vaults[type] <-! FindInbox.strip(<-fee)
        }
    }

    access(all) view fun checkMax(_ amount: UFix64, maxAmount: UFix64) {
        if amount > maxAmount {
            panic("PRICE_ABOVE_MAX: the price is \(amount), above the maxAmount of \(maxAmount)")
        }
    }

    /// Withdraws a price that the payer has agreed to.
    access(account) fun takePayment(
        from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault},
        amount: UFix64,
        maxAmount: UFix64
    ): @{FungibleToken.Vault} {
        self.checkMax(amount, maxAmount: maxAmount)
        FindForwarding.assertSource(from)
        if amount > from.balance {
            panic("INSUFFICIENT_FUNDS: the price is \(amount), and the vault holds \(from.balance)")
        }
        return <-from.withdraw(amount: amount)
    }

    init() {
        self.vaults <- {}
        self.account.storage.save(<-create Receiver(), to: /storage/findTreasuryReceiver)
        self.receiver = self.account.capabilities.storage
            .issue<&{FungibleToken.Receiver}>(/storage/findTreasuryReceiver)
    }
}
