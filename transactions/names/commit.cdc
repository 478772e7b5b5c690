import "FungibleToken"
import "FlowToken"
import "FindCommitReveal"

/// Commits to a hidden name, in a namespace that asks for that.
transaction(commitment: String) {
    prepare(signer: auth(BorrowValue, FindCommitReveal.Commit) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FindCommitReveal.commit(signer, commitment: commitment, rent: rent)
    }
}
