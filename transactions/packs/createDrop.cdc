import "FungibleToken"
import "FlowToken"
import "FindPack"

/// Starts a drop of packs, for the signer to fill and launch.
transaction(name: String, description: String, image: String, packSize: Int, token: String) {
    prepare(signer: auth(BorrowValue, FindPack.Create) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        let _ = FindPack.createDrop(
            signer,
            name: name,
            description: description,
            image: image,
            packSize: packSize,
            token: token,
            rent: rent
        )
    }
}
