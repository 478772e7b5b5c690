import "FungibleToken"
import "FlowToken"
import "NonFungibleToken"
import "Burner"
import "FindAdmin"
import "FindInbox"
import "FindLimits"
import "FindNFT"
import "FindRent"
import "FindViews"

/// Sends NFTs to accounts that did not ask for them. The sender pays for every byte that lands in another account.
access(all) contract FindAirdropper {

    /// On an account reference: send and burn as that account.
    access(all) entitlement Send

    /// `held` is whether it waits in the inbox.
    access(all) event Airdropped(from: Address, to: Address, type: String, id: UInt64, held: Bool, message: String)
    access(all) event Burned(from: Address, type: String, id: UInt64, message: String)

    /// Why an NFT of this type would not go to an account: "unknownRecipient", "noCollection", "noVault" or "noRoom".
    /// "safe" needs a collection with room, "subsidised" a collection, and "forced" only an account.
    /// "inbox" is "forced" with no look at the account's collection, for one where a look aborts.
    access(all) fun getObstacle(to: Address, type: Type, mode: String): String? {
        pre {
            ["safe", "subsidised", "forced", "inbox"].contains(mode):
                "MODE_INVALID: the mode is safe, subsidised, forced or inbox"
        }
        // Unlike `storage.used`, this does not abort if there is no such account.
        if getAccount(to).storage.type(at: /storage/flowTokenVault) == nil {
            return "unknownRecipient"
        }
        if mode == "forced" || mode == "inbox" {
            return nil
        }
        if FindInbox.borrowPlainCollection(to, type: type) == nil {
            return "noCollection"
        }
        if let vault = FindRent.borrowStorageVault(to) {
            // Fees can leave an account over its capacity, and then any deposit would fail the whole batch.
            let bytes = Int(getAccount(to).storage.used) + (mode == "safe" ? 2000 : 0)
            return FindRent.covers(vault.balance, bytes: bytes) ? nil : "noRoom"
        }
        return "noVault"
    }

    /// Aborts if there is an obstacle, so ask first.
    access(all) fun send(
        _ signer: auth(Send) &Account,
        nft: @{NonFungibleToken.NFT},
        to: Address,
        mode: String,
        message: String,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        FindAdmin.assertRunning()
        FindLimits.checkText(message, field: "message", max: 256)
        assert(!FindViews.isSoulBound(&nft as &{NonFungibleToken.NFT}), message: "SOULBOUND: this NFT cannot be sent")
        let payer = signer.address
        let type = nft.getType()
        let id = nft.id
        if let obstacle = self.getObstacle(to: to, type: type, mode: mode) {
            panic("NO_RECEIVER: \(to) cannot take it (\(obstacle))")
        }
        let held = mode == "forced"
            ? FindInbox.isCautious(payer) || self.getObstacle(to: to, type: type, mode: "safe") != nil
            : mode == "inbox"
        emit Airdropped(from: payer, to: to, type: type.identifier, id: id, held: held, message: message)
        if held {
            FindInbox.hold(<-nft, recipient: to, amount: nil, nftId: id, payer: payer, rent: rent)
            return
        }
        let storage = getAccount(to).storage
        let usedBefore = storage.used
        let collection = FindInbox.borrowPlainCollection(to, type: type)
            ?? panic("NO_RECEIVER: \(to) has no collection")
        collection.deposit(token: <-nft)
        if to != payer {
            // The margin covers the longer balance.
            FindRent.payFor(to, bytes: Int(storage.used.saturatingSubtract(usedBefore)) + 16, payer: payer, rent: rent)
        }
    }

    /// Works for findkit's own soulbound NFTs too, and while paused.
    access(all) fun burn(
        _ signer: auth(Send) &Account,
        from: auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection},
        id: UInt64,
        message: String
    ) {
        FindLimits.checkText(message, field: "message", max: 256)
        let type = FindViews.borrowIfHeld(from, id: id)?.getType()
            ?? panic("NFT_NOT_FOUND: the collection has no NFT \(id)")
        // A look-alike collection could show someone else's NFT and so forge the event.
        assert(
            FindViews.isCollectionOf(from, type: type),
            message: "WRONG_ASSET: the collection is not from the NFT's own contract"
        )
        if let own = from as? auth(NonFungibleToken.Withdraw) &{FindNFT.Collection} {
            own.burn(id: id)
        } else {
            Burner.burn(<-FindNFT.take(from: from, type: type, id: id))
        }
        emit Burned(from: signer.address, type: type.identifier, id: id, message: message)
    }
}
