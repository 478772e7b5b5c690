import "FungibleToken"

/// Stands in for the receiver that a Dapper user has in place of a vault.
access(all) contract TokenForwarding {
    /// Dapper credits the account in `from` when it sees this.
    access(all) event ForwardedDeposit(amount: UFix64, from: Address?)

    access(all) resource Forwarder: FungibleToken.Receiver {
        access(self) let recipient: Capability

        init(recipient: Capability) { self.recipient = recipient }

        access(all) fun check(): Bool { return self.target() != nil }

        access(all) fun safeBorrow(): &{FungibleToken.Receiver}? { return self.target() }

        access(all) fun deposit(from: @{FungibleToken.Vault}) {
            let amount = from.balance
            (self.target() ?? panic("The forwarder leads nowhere.")).deposit(from: <-from)
            emit ForwardedDeposit(amount: amount, from: self.owner?.address)
        }

        /// The type of what it leads to, even where that is no vault.
        access(all) view fun getSupportedVaultTypes(): {Type: Bool} {
            if let target = self.target() { return {target.getType(): true} }
            return {}
        }

        access(all) view fun isSupportedVaultType(type: Type): Bool { return self.target()?.getType() == type }

        access(self) view fun target(): &{FungibleToken.Receiver}? {
            return self.recipient.borrow<&{FungibleToken.Receiver}>()
        }
    }

    access(all) fun createNewForwarder(recipient: Capability): @Forwarder {
        assert(recipient.check<&{FungibleToken.Receiver}>(), message: "A forwarder needs a receiver to lead to.")
        return <-create Forwarder(recipient: recipient)
    }
}
