/// Adds or upgrades contracts, given as hex, that do not import each other. It is safe to repeat.
transaction(names: [String], codes: [String]) {
    prepare(signer: auth(AddContract, UpdateContract) &Account) {
        let present = signer.contracts.names
        for index, name in names {
            if present.contains(name) {
                signer.contracts.update(name: name, code: codes[index].decodeHex())
            } else {
                signer.contracts.add(name: name, code: codes[index].decodeHex())
            }
        }
    }
}
