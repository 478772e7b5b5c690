import "FungibleToken"
import "FlowToken"
import "FIND"
import "FindAdmin"
import "FindModeration"

/// As a moderator, gives a name to another user or makes it free, with a public reason.
transaction(name: String, to: String?, reason: String) {
    prepare(signer: auth(CopyValue, BorrowValue, FindModeration.Reclaim) &Account) {
        let moderator = FindAdmin.asModerator(signer.storage.copy<Capability>(from: /storage/findModerator))
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FindModeration.reclaim(
            moderator,
            signer: signer,
            name: name,
            to: FIND.resolveIfGiven(to),
            reason: reason,
            rent: rent
        )
    }
}
