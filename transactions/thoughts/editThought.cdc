import "FungibleToken"
import "FlowToken"
import "FindThoughts"

/// Changes what is given of a thought's text.
transaction(id: UInt64, header: String?, body: String?, tags: [String]?) {
    prepare(signer: auth(BorrowValue, FindThoughts.Post) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FindThoughts.edit(signer, id: id, header: header, body: body, tags: tags, rent: rent)
    }
}
