import "DevUSD"

/// Mints devnet dollars for the signer.
transaction(amount: UFix64) {
    prepare(signer: auth(BorrowValue, SaveValue, IssueStorageCapabilityController, PublishCapability) &Account) {
        if let vault = signer.storage.borrow<&DevUSD.Vault>(from: /storage/devUsdVault) {
            vault.deposit(from: <-DevUSD.mint(amount: amount))
        } else {
            signer.storage.save(<-DevUSD.mint(amount: amount), to: /storage/devUsdVault)
            let vault = signer.capabilities.storage.issue<&DevUSD.Vault>(/storage/devUsdVault)
            signer.capabilities.publish(vault, at: /public/devUsdReceiver)
            signer.capabilities.publish(vault, at: /public/devUsdBalance)
        }
    }
}
