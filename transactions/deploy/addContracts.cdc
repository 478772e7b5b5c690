/// Adds contracts, given as hex, that do not import each other.
transaction(names: [String], codes: [String]) {
    prepare(signer: auth(AddContract) &Account) {
        for index, name in names {
            signer.contracts.add(name: name, code: codes[index].decodeHex())
        }
    }
}
