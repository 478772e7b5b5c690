import "FlowToken"
import "FindRent"

/// Takes back the signer's unused storage credit.
transaction {
    prepare(signer: auth(BorrowValue, FindRent.Withdraw) &Account) {
        let vault = signer.storage.borrow<&FlowToken.Vault>(from: /storage/flowTokenVault)
            ?? panic("NO_RECEIVER: \(signer.address) has no FLOW vault")
        vault.deposit(from: <-FindRent.withdrawCredit(signer))
    }
}
