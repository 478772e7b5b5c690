import "FungibleToken"
import "MetadataViews"
import "DevNFT"
import "FIND"

/// Mints devnet NFTs for a user. If that is the signer, it sets up their collection.
transaction(
    to: String,
    count: Int,
    id: UInt64?,
    name: String?,
    royaltyReceivers: [Address],
    royaltyCuts: [UFix64],
    soulBound: Bool
) {
    prepare(signer: auth(BorrowValue, SaveValue, IssueStorageCapabilityController, PublishCapability) &Account) {
        let owner = FIND.resolveOrPanic(to)
        if owner == signer.address && signer.storage.type(at: /storage/devNft) == nil {
            signer.storage.save(<-DevNFT.createEmptyCollection(nftType: Type<@DevNFT.NFT>()), to: /storage/devNft)
            signer.capabilities.publish(
                signer.capabilities.storage.issue<&DevNFT.Collection>(/storage/devNft),
                at: /public/devNft
            )
        }
        let collection = getAccount(owner).capabilities.borrow<&DevNFT.Collection>(/public/devNft)
            ?? panic("NO_RECEIVER: \(owner) has no DevNFT collection, and is not an account that this devnet made")
        let royalties: [MetadataViews.Royalty] = []
        for index, address in royaltyReceivers {
            let receiver = getAccount(address).capabilities.get<&{FungibleToken.Receiver}>(/public/flowTokenReceiver)
            royalties.append(MetadataViews.Royalty(receiver: receiver, cut: royaltyCuts[index], description: "Creator"))
        }
        for _ in InclusiveRange(1, count) {
            collection.deposit(token: <-DevNFT.mint(id: id, name: name, royalties: royalties, soulBound: soulBound))
        }
    }
}
