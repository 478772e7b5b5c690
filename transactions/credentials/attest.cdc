import "FungibleToken"
import "FlowToken"
import "FIND"
import "FindCredentials"

/// As an approved issuer, says something about a user.
transaction(user: String, slug: String, category: String, value: Int) {
    prepare(signer: auth(BorrowValue, FindCredentials.Issue) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FindCredentials.attest(
            signer,
            account: FIND.resolveOrPanic(user),
            slug: slug,
            category: category,
            value: value,
            rent: rent
        )
    }
}
