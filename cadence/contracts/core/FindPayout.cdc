import "FungibleToken"
import "FlowToken"
import "FindTreasury"
import "FindWallets"
import "FTRegistry"

/// Splits a payment. The parts always add up to it exactly, and no recipient can make it fail.
access(all) contract FindPayout {

    access(all) struct Share {
        /// Such as "royalty", "platform" or "tenant".
        access(all) let kind: String
        /// Nil is the treasury.
        access(all) let receiver: Address?
        /// A fraction of the whole.
        access(all) let rate: UFix64

        view init(kind: String, receiver: Address?, rate: UFix64) {
            self.kind = kind
            self.receiver = receiver
            self.rate = rate
        }
    }

    access(all) struct Payment {
        access(all) let kind: String
        /// Nil is the treasury.
        access(all) let receiver: Address?
        access(all) let amount: UFix64

        view init(kind: String, receiver: Address?, amount: UFix64) {
            self.kind = kind
            self.receiver = receiver
            self.amount = amount
        }
    }

    access(all) view fun getTotalRate(_ shares: [Share]): UFix64 {
        return self.sumRates(&shares as &[Share])
    }

    /// `getTotalRate` without the cost of a copy.
    access(all) view fun sumRates(_ shares: &[Share]): UFix64 {
        var total = 0.0
        for share in shares {
            total = total.saturatingAdd(share.rate)
        }
        return total
    }

    /// Each share is rounded down, and the last payment is the rest. The rates must add up to at most 1.
    access(all) fun split(_ amount: UFix64, shares: [Share], restKind: String, restTo: Address?): [Payment] {
        let payments: [Payment] = []
        var rest = amount
        for share in &shares as &[Share] {
            let part = amount * share.rate
            rest = rest - part
            payments.append(Payment(kind: share.kind, receiver: share.receiver, amount: part))
        }
        payments.append(Payment(kind: restKind, receiver: restTo, amount: rest))
        return payments
    }

    /// `payments` comes from `split` of the vault's balance.
    /// `payer` pays for the room of any that must wait in the inbox.
    access(account) fun pay(
        _ vault: @{FungibleToken.Vault},
        payments: [Payment],
        payer: Address,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        let path = FTRegistry.borrowToken(vault.getType().identifier).receiverPath
        let last = payments.removeLast()
        for payment in &payments as &[Payment] {
            let amount = payment.amount
            if amount > 0.0 {
                self.send(<-vault.withdraw(amount: amount), to: payment.receiver, path: path, payer: payer, rent: rent)
            }
        }
        assert(vault.balance == last.amount, message: "PAYOUT_MISMATCH: the payments do not add up to the amount")
        if last.amount > 0.0 {
            self.send(<-vault, to: last.receiver, path: path, payer: payer, rent: rent)
        } else {
            destroy vault
        }
    }

    access(self) fun send(
        _ tokens: @{FungibleToken.Vault},
        to: Address?,
        path: PublicPath,
        payer: Address,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        if let receiver = to {
            FindWallets.deliver(<-tokens, to: receiver, standardPath: path, payer: payer, rent: rent)
        } else {
            FindTreasury.deposit(<-tokens)
        }
    }
}
