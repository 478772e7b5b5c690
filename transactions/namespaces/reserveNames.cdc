import "FungibleToken"
import "FlowToken"
import "FIND"
import "FindNamespaces"
import "FindReservedNames"

/// As their operator, keeps names from everyone, or for one user.
transaction(names: [String], claimant: String?) {
    prepare(signer: auth(BorrowValue, FindNamespaces.Operate) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FindReservedNames.reserve(signer, names: names, claimant: FIND.resolveIfGiven(claimant), rent: rent)
    }
}
