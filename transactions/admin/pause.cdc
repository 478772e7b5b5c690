import "FindAdmin"

/// As the emergency operator, goes further: to "publishingPaused" or "paused".
transaction(state: String) {
    prepare(signer: auth(CopyValue) &Account) {
        let emergency = FindAdmin.asEmergency(signer.storage.copy<Capability>(from: /storage/findEmergency))
        FindAdmin.pause(emergency, state: state)
    }
}
