import "FungibleToken"
import "FlowToken"
import "FIND"
import "FindPack"

/// Puts users on the allow list of one phase of the signer's drop, or takes them off.
transaction(dropId: UInt64, phase: Int, users: [String], allowed: Bool) {
    prepare(signer: auth(BorrowValue, FindPack.Create) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FindPack.setAllowed(
            signer,
            dropId: dropId,
            phase: phase,
            accounts: users.map(FIND.resolveOrPanic),
            allowed: allowed,
            rent: rent
        )
    }
}
