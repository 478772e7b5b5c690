import "FungibleToken"
import "FlowToken"
import "FindRecords"

/// Sets a name's records of one kind, "text" or "address". Nil removes one.
transaction(name: String, kind: String, records: {String: String?}) {
    prepare(signer: auth(BorrowValue, FindRecords.Edit) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FindRecords.setRecords(signer, name: name, kind: kind, records: records, rent: rent)
    }
}
