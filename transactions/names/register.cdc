import "FungibleToken"
import "FlowToken"
import "FIND"
import "FTRegistry"
import "Profile"

/// Registers a name for a user or for the signer, whose profile it then creates if they have none.
transaction(name: String, owner: String?, years: UInt8, token: String, maxAmount: UFix64, proof: {String: String}) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        FIND.Pay,
        Profile.Edit
    ) &Account) {
        let currency = FTRegistry.borrowToken(token)
        let from = signer.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: currency.vaultPath)
            ?? panic("INSUFFICIENT_FUNDS: \(signer.address) holds no \(currency.alias)")
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        let holder = FIND.resolveIfGiven(owner) ?? signer.address
        FIND.register(
            signer,
            name: name,
            owner: holder,
            years: years,
            proof: proof,
            from: from,
            maxAmount: maxAmount,
            rent: rent
        )
        if holder != signer.address {
            return
        }

        Profile.ensureProfile(signer, name: name.split(separator: ".")[0], createdAt: "find", rent: rent)
        let profilePath = Profile.getStoragePath(signer.address)
        if signer.storage.type(at: profilePath) == nil {
            signer.storage.save(<-Profile.createUser(signer.address), to: profilePath)
            let publicPath = Profile.getPublicPath(signer.address)
            // If one was deleted, its capabilities point to the new one.
            if !signer.capabilities.exists(publicPath) {
                let user = signer.capabilities.storage.issue<&Profile.User>(profilePath)
                signer.capabilities.publish(user, at: publicPath)
                if !signer.capabilities.exists(Profile.publicReceiverPath) {
                    signer.capabilities.publish(user, at: Profile.publicReceiverPath)
                }
            }
        }
        let leasesPath = FIND.getStoragePath(signer.address)
        if signer.storage.type(at: leasesPath) == nil {
            signer.storage.save(<-FIND.createEmptyLeaseCollection(), to: leasesPath)
            let publicPath = FIND.getPublicPath(signer.address)
            if !signer.capabilities.exists(publicPath) {
                let leases = signer.capabilities.storage.issue<&FIND.LeaseCollection>(leasesPath)
                signer.capabilities.publish(leases, at: publicPath)
            }
        }
    }
}
