import "FCL"

/// Lets the dev wallet sign for the signer.
transaction(label: String) {
    prepare(signer: auth(Keys) &Account) {
        FCL.enrol(signer, label: label)
    }
}
