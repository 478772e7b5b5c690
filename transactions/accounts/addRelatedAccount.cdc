import "FungibleToken"
import "FlowToken"
import "FIND"
import "FindRelatedAccounts"

/// Lists another account under a name, in place of `oldAddress` if that is given. On Flow, an address can be a name.
/// An Ethereum account is proven by its public key and signature, in hex.
transaction(name: String, network: String, address: String, oldAddress: String?, publicKey: String, signature: String) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        FindRelatedAccounts.Edit
    ) &Account) {
        fun resolve(_ given: String): String {
            return FindRelatedAccounts.normalizeNetwork(network) == "Flow"
                ? FIND.resolveOrPanic(given).toString()
                : given
        }

        if let old = oldAddress {
            FindRelatedAccounts.remove(signer, name: name, network: network, address: resolve(old))
        }
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FindRelatedAccounts.add(
            signer,
            name: name,
            network: network,
            address: resolve(address),
            publicKey: publicKey.decodeHex(),
            signature: signature.decodeHex(),
            rent: rent
        )

        let storagePath = FindRelatedAccounts.getStoragePath(signer.address)
        if signer.storage.type(at: storagePath) == nil {
            signer.storage.save(<-FindRelatedAccounts.createAccounts(signer.address), to: storagePath)
        }
        let publicPath = FindRelatedAccounts.getPublicPath(signer.address)
        if !signer.capabilities.exists(publicPath) {
            let accounts = signer.capabilities.storage.issue<&FindRelatedAccounts.Accounts>(storagePath)
            signer.capabilities.publish(accounts, at: publicPath)
        }
    }
}
