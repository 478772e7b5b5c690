import "FungibleToken"
import "FlowToken"
import "FindThoughts"

/// Gives each thought its reaction. Nil undoes one.
transaction(ids: [UInt64], reactions: [String?], onBehalfOf: Address?) {
    prepare(signer: auth(BorrowValue, FindThoughts.Post) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        for index, id in ids {
            FindThoughts.react(
                signer,
                account: onBehalfOf ?? signer.address,
                id: id,
                reaction: reactions[index],
                rent: rent
            )
        }
    }
}
