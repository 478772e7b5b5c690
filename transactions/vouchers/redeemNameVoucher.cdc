import "FungibleToken"
import "FlowToken"
import "NonFungibleToken"
import "FIND"
import "FindInbox"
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
                from: /storage/findNameVouchers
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
        if signer.storage.type(at: Profile.storagePath) == nil {
            signer.storage.save(<-Profile.createUser(signer.address), to: Profile.storagePath)
            // If one was deleted, its capabilities point to the new one.
            if !signer.capabilities.exists(Profile.publicPath) {
                let user = signer.capabilities.storage.issue<&Profile.User>(Profile.storagePath)
                signer.capabilities.publish(user, at: Profile.publicPath)
                signer.capabilities.publish(user, at: Profile.publicReceiverPath)
            }
        }
        if signer.storage.type(at: FIND.LeaseStoragePath) == nil {
            signer.storage.save(<-FIND.createEmptyLeaseCollection(), to: FIND.LeaseStoragePath)
            if !signer.capabilities.exists(FIND.LeasePublicPath) {
                let leases = signer.capabilities.storage.issue<&FIND.LeaseCollection>(FIND.LeaseStoragePath)
                signer.capabilities.publish(leases, at: FIND.LeasePublicPath)
            }
        }
    }
}
