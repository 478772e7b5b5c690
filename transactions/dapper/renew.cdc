import "FungibleToken"
import "FIND"
import "FindForwarding"
import "FindNamespaces"

#include("forwardedPayee")
#include("forwardedPayment")

/// Pays in DUC or FUT for more years of anyone's name.
transaction(merchant: Address, name: String, years: UInt8, token: String, maxAmount: UFix64) {
    let vault: &{FungibleToken.Vault}
    let balanceBefore: UFix64

    prepare(dapper: auth(BorrowValue) &Account, signer: auth(BorrowValue, FIND.Pay) &Account) {
        checkPayee(merchant, actual: FindForwarding.getMerchant())
        let from = borrowDapperVault(dapper, token: token)
        self.vault = from
        self.balanceBefore = from.balance
        let rent = borrowSpareFlow(signer)
        let astray = getAstray([FindNamespaces.borrowNamespaceOf(name).feeReceiver], home: from)
        FindForwarding.purchase(from: from, passOver: astray, action: fun () {
            FIND.renew(signer, name: name, years: years, from: from, maxAmount: maxAmount, rent: rent)
        })
    }

    post {
        self.vault.balance == self.balanceBefore: "DAPPER_LEAKAGE: not all of the payment came back to Dapper"
    }
}
