import "FungibleToken"
import "FlowToken"
import "FIND"
import "FindCredentials"

/// As an approved issuer, says something about a user, with the value in words too.
transaction(user: String, slug: String, category: String, value: Int, readableValue: String) {
    prepare(signer: auth(BorrowValue, FindCredentials.Issue) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FindCredentials.attestReadable(
            signer,
            account: FIND.resolveOrPanic(user),
            slug: slug,
            category: category,
            value: value,
            readableValue: readableValue,
            rent: rent
        )
    }
}
