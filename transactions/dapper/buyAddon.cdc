import "FungibleToken"
import "FIND"
import "FindForwarding"

#include("forwardedPayee")
#include("forwardedPayment")

/// Buys an add-on for one of the signer's names, in DUC or FUT.
transaction(merchant: Address, name: String, addon: String, token: String, maxAmount: UFix64) {
    let vault: &{FungibleToken.Vault}
    let balanceBefore: UFix64

    prepare(dapper: auth(BorrowValue) &Account, signer: auth(BorrowValue, FIND.Pay) &Account) {
        checkPayee(merchant, actual: FindForwarding.getMerchant())
        let from = borrowDapperVault(dapper, token: token)
        self.vault = from
        self.balanceBefore = from.balance
        let rent = borrowSpareFlow(signer)
        FindForwarding.purchase(from: from, passOver: getAstray([], home: from), action: fun () {
            FIND.buyAddon(signer, name: name, addon: addon, from: from, maxAmount: maxAmount, rent: rent)
        })
    }

    post {
        self.vault.balance == self.balanceBefore: "DAPPER_LEAKAGE: not all of the payment came back to Dapper"
    }
}
