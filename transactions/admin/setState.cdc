import "FindAdmin"

/// As governance, sets the state: "running", "publishingPaused" or "paused".
transaction(state: String) {
    prepare(signer: auth(CopyValue) &Account) {
        let governor = FindAdmin.asGovernor(signer.storage.copy<Capability>(from: /storage/findGovernance))
        FindAdmin.setState(governor, state: state)
    }
}
