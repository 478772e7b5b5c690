import "FindRecords"

/// Removes all of a name's text records and addresses.
transaction(name: String) {
    prepare(signer: auth(FindRecords.Edit) &Account) {
        FindRecords.clear(signer, name: name)
    }
}
