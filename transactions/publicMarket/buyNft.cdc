#include("publicNftPurchase")
#include("publicOffersWelcome")
#include("publicTradeVault")

/// Buys an NFT in a sale, or pays for a soft auction won or a soft offer accepted.
transaction(market: String, holder: Address, uuid: UInt64, offerer: Address?, mark: String, maxAmount: UFix64) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        let order = findNftOrder(market, holder: holder, uuid: uuid, offerer: offerer, mark: mark) ?? notOpen()
        let _ = buyNft(signer, order, from: vaultOf(signer, order.getFtType()), maxAmount: maxAmount)
        welcomeOffers(signer)
    }
}
