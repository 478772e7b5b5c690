import "FungibleToken"
import "FlowToken"
import "NonFungibleToken"
import "FIND"
import "FindInbox"
import "FindPlaces"
import "NameVoucher"
import "Profile"

/// Burns a voucher to register a free name or renew one's own. `id` is the voucher's, or that of its item in the inbox.
transaction(id: UInt64, name: String, proof: {String: String}) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        NameVoucher.Redeem,
        FindInbox.Claim,
        Profile.Edit
    ) &Account) {
        fun take(): @AnyResource {
            if let vouchers = signer.storage.borrow<auth(NonFungibleToken.Withdraw) &NameVoucher.Collection>(
                from: FindPlaces.getSourcePath(Type<@NameVoucher.NFT>(), id: id, holder: signer.address)
            ) {
                if vouchers.borrowNFT(id) != nil {
                    return <-vouchers.withdraw(withdrawID: id)
                }
            }
            let item = FindInbox.getItem(id)
            assert(
                item?.recipient == signer.address && item?.type == Type<@NameVoucher.NFT>(),
                message: "VOUCHER_NOT_FOUND: \(signer.address) has no voucher \(id)"
            )
            return <-FindInbox.claim(signer, id: id)
        }

        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        NameVoucher.redeem(signer, voucher: <-(take() as! @NameVoucher.NFT), name: name, proof: proof, rent: rent)

        Profile.ensureProfile(signer, name: name, createdAt: "find", rent: rent)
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
