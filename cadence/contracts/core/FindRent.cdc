import "FungibleToken"
import "FlowToken"
import "FlowStorageFees"
import "FindForwarding"

/// Makes each account pay, in FLOW, for the bytes that it causes in this one.
///
/// A FLOW transfer costs more computation than most actions, so an account pays a little ahead
/// and later actions draw on its credit. Anyone may add to an account's credit, as a sponsor would.
access(all) contract FindRent {

    /// On an account reference: take that account's unused credit back.
    access(all) entitlement Withdraw

    access(all) event CreditAdded(account: Address, amount: UFix64)
    access(all) event CreditWithdrawn(account: Address, amount: UFix64)

    access(self) let credits: {Address: UFix64}

    access(all) view fun getCredit(_ account: Address): UFix64 {
        return self.credits[account] ?? 0.0
    }

    /// The FLOW that Flow holds against so many bytes.
    access(all) view fun getPrice(bytes: Int): UFix64 {
        return UFix64(bytes) / 1_000_000.0 / FlowStorageFees.storageMegaBytesPerReservedFLOW
    }

    access(all) fun addCredit(account: Address, from: @FlowToken.Vault) {
        let amount = from.balance
        // An account's line in the ledger takes room too.
        let opening = self.credits.containsKey(account) ? 0.0 : self.getPrice(bytes: 64)
        assert(amount > opening, message: "AMOUNT_TOO_SMALL: a first credit must be above \(opening) FLOW")
        self.credits[account] = self.getCredit(account) + amount - opening
        self.borrowReserve().deposit(from: <-from)
        emit CreditAdded(account: account, amount: amount)
    }

    access(all) fun withdrawCredit(_ signer: auth(Withdraw) &Account): @{FungibleToken.Vault} {
        let amount = self.getCredit(signer.address)
        assert(amount > 0.0, message: "NO_CREDIT: \(signer.address) has no storage credit")
        self.credits[signer.address] = 0.0
        emit CreditWithdrawn(account: signer.address, amount: amount)
        return <-self.borrowReserve().withdraw(amount: amount)
    }

    /// Takes the price of `bytes` from the credit. When that is short, the merchant or `rent` makes it up.
    /// The caller must have proof that `account` is acting.
    access(account) fun charge(_ account: Address, bytes: Int, rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?) {
        let price = self.getPrice(bytes: bytes)
        var credit = self.credits[account] ?? 0.0
        if credit < price {
            if let merchant = FindForwarding.getMerchant() {
                if self.chargeMerchant(merchant, account: account, shortfall: price - credit) {
                    return
                }
            }
            let amount = price - credit + self.getPrice(bytes: 10_000)
            let vault = rent ?? panic("RENT_UNPAID: \(account) needs \(amount) FLOW of storage credit")
            assert(vault.balance >= amount, message: "RENT_UNPAID: \(account) needs \(amount) FLOW for storage")
            self.addCredit(account: account, from: <-(vault.withdraw(amount: amount) as! @FlowToken.Vault))
            credit = self.getCredit(account)
        }
        self.credits[account] = credit - price
    }

    /// Whether the merchant's credit has paid for one of Dapper's users, whose own is then used up.
    access(self) fun chargeMerchant(_ merchant: Address, account: Address, shortfall: UFix64): Bool {
        // The account's lines in both ledgers take room too.
        let amount = shortfall + (FindForwarding.hasHadGrant(account) ? 0.0 : self.getPrice(bytes: 128))
        let funds = self.getCredit(merchant)
        let most = FlowStorageFees.minimumStorageReservation
        if account == merchant || funds < amount || !FindForwarding.grant(account, amount: amount, most: most) {
            return false
        }
        self.credits[merchant] = funds - amount
        self.credits[account] = 0.0
        return true
    }

    /// The vault that holds an account's storage, if the account takes FLOW into it.
    /// Flow goes by the published balance.
    access(all) view fun borrowStorageVault(_ account: Address): &FlowToken.Vault? {
        let capabilities = getAccount(account).capabilities
        let vault = capabilities.borrow<&FlowToken.Vault>(/public/flowTokenBalance)
        return vault?.uuid == capabilities.borrow<&{FungibleToken.Receiver}>(/public/flowTokenReceiver)?.uuid
            ? vault
            : nil
    }

    /// Whether a balance holds so many bytes. Below the minimum balance it holds none.
    access(all) view fun covers(_ balance: UFix64, bytes: Int): Bool {
        return balance >= FlowStorageFees.minimumStorageReservation && balance >= self.getPrice(bytes: bytes)
    }

    /// Gives an account the FLOW for bytes that `payer` has put in it.
    access(account) fun payFor(
        _ account: Address,
        bytes: Int,
        payer: Address,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        self.charge(payer, bytes: bytes, rent: rent)
        let vault = self.borrowStorageVault(account) ?? panic("NO_RECEIVER: \(account) publishes no FLOW vault")
        vault.deposit(from: <-self.borrowReserve().withdraw(amount: self.getPrice(bytes: bytes)))
    }

    /// Charges for growth, and refunds for bytes that `account` paid for and has freed.
    access(account) fun settle(_ account: Address, bytes: Int, rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?) {
        if bytes > 0 {
            self.charge(account, bytes: bytes, rent: rent)
        } else if bytes < 0 {
            self.refund(account, amount: self.getPrice(bytes: -bytes))
        }
    }

    /// Gives back what `charge` took, once the bytes are gone.
    access(account) fun refund(_ account: Address, amount: UFix64) {
        self.credits[account] = (self.credits[account] ?? 0.0) + amount
    }

    access(self) view fun borrowReserve(): auth(FungibleToken.Withdraw) &FlowToken.Vault {
        return self.account.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
            ?? panic("NO_VAULT: the contract account has no FLOW vault")
    }

    init() {
        self.credits = {}
    }
}
