import "FIND"
import "FindAdmin"
import "FindTreasury"
import "FTRegistry"
import "FindWallets"

/// Sends collected fees to a user, or to the signer.
transaction(token: String, amount: UFix64, to: String?) {
    prepare(signer: auth(CopyValue) &Account) {
        let treasurer = FindAdmin.asTreasurer(signer.storage.copy<Capability>(from: /storage/findTreasurer))
        let fees <- FindTreasury.withdraw(treasurer, type: FTRegistry.borrowToken(token).type, amount: amount)
        FindWallets.deposit(to: FIND.resolveOrPanic(to ?? signer.address.toString()), from: <-fees)
    }
}
